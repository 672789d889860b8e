package rowan.jdbc;

import static rowan.jdbc.Errors.unsupported;

import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.PreparedStatement;
import java.sql.Ref;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLType;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.util.Calendar;
import org.jspecify.annotations.Nullable;
import rowan.value.SqlState;
import rowan.value.Value;

/** The parts of {@link PreparedStatement} that need no engine: the setters that convert, and refusals. */
abstract class PreparedStatementBase extends JdbcStatement implements PreparedStatement {
    PreparedStatementBase(JdbcConnection connection) {
        super(connection);
    }

    abstract void setValue(int number, Value value) throws SQLException;

    @Override
    public int executeUpdate() throws SQLException {
        return narrow(executeLargeUpdate());
    }

    @Override
    long runText(String sql, Expectation expectation, KeyRequest keys) throws SQLException {
        throw takesNoText();
    }

    @Override
    public void addBatch(String sql) throws SQLException {
        throw takesNoText();
    }

    private static SQLException takesNoText() {
        return Errors.of(SqlState.WRONG_OBJECT_TYPE, "a prepared statement runs only the SQL that it was made with");
    }

    @Override
    public void setNull(int number, int sqlType, String typeName) throws SQLException {
        setNull(number, sqlType);
    }

    @Override
    public void setByte(int number, byte value) throws SQLException {
        setInt(number, value);
    }

    @Override
    public void setShort(int number, short value) throws SQLException {
        setInt(number, value);
    }

    @Override
    public void setFloat(int number, float value) throws SQLException {
        setDouble(number, ToSql.widen(value));
    }

    @Override
    public void setNString(int number, @Nullable String value) throws SQLException {
        setString(number, value);
    }

    @Override
    public void setObject(int number, @Nullable Object value) throws SQLException {
        setValue(number, ToSql.value(value, null));
    }

    @Override
    public void setObject(int number, @Nullable Object value, int sqlType) throws SQLException {
        setValue(number, ToSql.convert(ToSql.value(value, null), sqlType));
    }

    @Override
    public void setObject(int number, @Nullable Object value, int sqlType, int scale) throws SQLException {
        Value converted = ToSql.convert(ToSql.value(value, null), sqlType);
        if (converted.object() instanceof BigDecimal decimal
                && (sqlType == Types.DECIMAL || sqlType == Types.NUMERIC)) {
            converted = ToSql.round(decimal, scale);
        }
        setValue(number, converted);
    }

    @Override
    public void setObject(int number, @Nullable Object value, SQLType type) throws SQLException {
        setObject(number, value, type.getVendorTypeNumber());
    }

    @Override
    public void setObject(int number, @Nullable Object value, SQLType type, int scale) throws SQLException {
        setObject(number, value, type.getVendorTypeNumber(), scale);
    }

    @Override
    public void setBigDecimal(int number, @Nullable BigDecimal value) throws SQLException {
        setObject(number, value);
    }

    @Override
    public void setBytes(int number, byte @Nullable [] value) throws SQLException {
        setObject(number, value);
    }

    @Override
    public void setDate(int number, @Nullable Date value) throws SQLException {
        setObject(number, value);
    }

    @Override
    public void setTime(int number, @Nullable Time value) throws SQLException {
        setObject(number, value);
    }

    @Override
    public void setTimestamp(int number, @Nullable Timestamp value) throws SQLException {
        setObject(number, value);
    }

    @Override
    public void setDate(int number, @Nullable Date value, @Nullable Calendar calendar) throws SQLException {
        setValue(number, ToSql.value(value, calendar));
    }

    @Override
    public void setTime(int number, @Nullable Time value, @Nullable Calendar calendar) throws SQLException {
        setValue(number, ToSql.value(value, calendar));
    }

    @Override
    public void setTimestamp(int number, @Nullable Timestamp value, @Nullable Calendar calendar) throws SQLException {
        setValue(number, ToSql.value(value, calendar));
    }

    @Override
    public void setURL(int number, @Nullable URL value) throws SQLException {
        setObject(number, value);
    }

    @Override
    public void setBlob(int number, @Nullable Blob value) throws SQLException {
        setObject(number, value);
    }

    @Override
    public void setClob(int number, @Nullable Clob value) throws SQLException {
        setObject(number, value);
    }

    @Override
    public void setNClob(int number, @Nullable NClob value) throws SQLException {
        setObject(number, value);
    }

    @Override
    public void setBinaryStream(int number, @Nullable InputStream in) throws SQLException {
        setObject(number, in);
    }

    @Override
    public void setBinaryStream(int number, @Nullable InputStream in, int length) throws SQLException {
        setBinaryStream(number, in, (long) length);
    }

    @Override
    public void setBinaryStream(int number, @Nullable InputStream in, long length) throws SQLException {
        setBytes(number, in == null ? null : Streams.read(in, length));
    }

    @Override
    public void setBlob(int number, @Nullable InputStream in) throws SQLException {
        setObject(number, in);
    }

    @Override
    public void setBlob(int number, @Nullable InputStream in, long length) throws SQLException {
        setBinaryStream(number, in, length);
    }

    @Override
    public void setAsciiStream(int number, @Nullable InputStream in) throws SQLException {
        setString(number, in == null ? null : Streams.ascii(Streams.readAll(in)));
    }

    @Override
    public void setAsciiStream(int number, @Nullable InputStream in, int length) throws SQLException {
        setAsciiStream(number, in, (long) length);
    }

    @Override
    public void setAsciiStream(int number, @Nullable InputStream in, long length) throws SQLException {
        setString(number, in == null ? null : Streams.ascii(Streams.read(in, length)));
    }

    @Override
    public void setCharacterStream(int number, @Nullable Reader in) throws SQLException {
        setObject(number, in);
    }

    @Override
    public void setCharacterStream(int number, @Nullable Reader in, int length) throws SQLException {
        setCharacterStream(number, in, (long) length);
    }

    @Override
    public void setCharacterStream(int number, @Nullable Reader in, long length) throws SQLException {
        setString(number, in == null ? null : Streams.read(in, length));
    }

    @Override
    public void setNCharacterStream(int number, @Nullable Reader in) throws SQLException {
        setObject(number, in);
    }

    @Override
    public void setNCharacterStream(int number, @Nullable Reader in, long length) throws SQLException {
        setCharacterStream(number, in, length);
    }

    @Override
    public void setClob(int number, @Nullable Reader in) throws SQLException {
        setObject(number, in);
    }

    @Override
    public void setClob(int number, @Nullable Reader in, long length) throws SQLException {
        setCharacterStream(number, in, length);
    }

    @Override
    public void setNClob(int number, @Nullable Reader in) throws SQLException {
        setObject(number, in);
    }

    @Override
    public void setNClob(int number, @Nullable Reader in, long length) throws SQLException {
        setCharacterStream(number, in, length);
    }

    @Override
    @Deprecated
    public void setUnicodeStream(int number, InputStream value, int length) throws SQLException {
        throw unsupported("setUnicodeStream");
    }

    @Override
    public void setRef(int number, Ref value) throws SQLException {
        throw unsupported("setRef");
    }

    @Override
    public void setArray(int number, Array value) throws SQLException {
        throw unsupported("setArray");
    }

    @Override
    public void setRowId(int number, RowId value) throws SQLException {
        throw unsupported("setRowId");
    }

    @Override
    public void setSQLXML(int number, SQLXML value) throws SQLException {
        throw unsupported("setSQLXML");
    }
}
