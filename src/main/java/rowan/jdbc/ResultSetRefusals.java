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
import java.sql.Ref;
import java.sql.ResultSet;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;

/** What a result set cannot do: scroll, change rows, and read types that the database does not have. */
abstract class ResultSetRefusals extends Unwrappable implements ResultSet {
    private static SQLException notUpdatable() {
        return unsupported("changing rows through a result set");
    }

    private static SQLException forwardOnly(String method) {
        return unsupported("a result set only goes forwards, so " + method);
    }

    @Override
    @Deprecated
    public BigDecimal getBigDecimal(int column, int scale) throws SQLException {
        throw unsupported("getBigDecimal with a scale");
    }

    @Override
    @Deprecated
    public InputStream getUnicodeStream(int column) throws SQLException {
        throw unsupported("getUnicodeStream");
    }

    @Override
    @Deprecated
    public BigDecimal getBigDecimal(String label, int scale) throws SQLException {
        throw unsupported("getBigDecimal with a scale");
    }

    @Override
    @Deprecated
    public InputStream getUnicodeStream(String label) throws SQLException {
        throw unsupported("getUnicodeStream");
    }

    @Override
    public String getCursorName() throws SQLException {
        throw unsupported("getCursorName");
    }

    @Override
    public boolean isLast() throws SQLException {
        throw forwardOnly("isLast");
    }

    @Override
    public void beforeFirst() throws SQLException {
        throw forwardOnly("beforeFirst");
    }

    @Override
    public void afterLast() throws SQLException {
        throw forwardOnly("afterLast");
    }

    @Override
    public boolean first() throws SQLException {
        throw forwardOnly("first");
    }

    @Override
    public boolean last() throws SQLException {
        throw forwardOnly("last");
    }

    @Override
    public boolean absolute(int row) throws SQLException {
        throw forwardOnly("absolute");
    }

    @Override
    public boolean relative(int rows) throws SQLException {
        throw forwardOnly("relative");
    }

    @Override
    public boolean previous() throws SQLException {
        throw forwardOnly("previous");
    }

    @Override
    public boolean rowUpdated() throws SQLException {
        throw notUpdatable();
    }

    @Override
    public boolean rowInserted() throws SQLException {
        throw notUpdatable();
    }

    @Override
    public boolean rowDeleted() throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNull(int column) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBoolean(int column, boolean value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateByte(int column, byte value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateShort(int column, short value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateInt(int column, int value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateLong(int column, long value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateFloat(int column, float value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateDouble(int column, double value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBigDecimal(int column, BigDecimal value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateString(int column, String value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBytes(int column, byte[] value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateDate(int column, Date value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateTime(int column, Time value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateTimestamp(int column, Timestamp value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateAsciiStream(int column, InputStream value, int length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBinaryStream(int column, InputStream value, int length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateCharacterStream(int column, Reader value, int length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateObject(int column, Object value, int scaleOrLength) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateObject(int column, Object value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNull(String label) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBoolean(String label, boolean value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateByte(String label, byte value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateShort(String label, short value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateInt(String label, int value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateLong(String label, long value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateFloat(String label, float value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateDouble(String label, double value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBigDecimal(String label, BigDecimal value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateString(String label, String value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBytes(String label, byte[] value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateDate(String label, Date value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateTime(String label, Time value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateTimestamp(String label, Timestamp value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateAsciiStream(String label, InputStream value, int length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBinaryStream(String label, InputStream value, int length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateCharacterStream(String label, Reader in, int length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateObject(String label, Object value, int scaleOrLength) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateObject(String label, Object value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void insertRow() throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateRow() throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void deleteRow() throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void refreshRow() throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void cancelRowUpdates() throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void moveToInsertRow() throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void moveToCurrentRow() throws SQLException {
        throw notUpdatable();
    }

    @Override
    public Ref getRef(int column) throws SQLException {
        throw unsupported("getRef");
    }

    @Override
    public Array getArray(int column) throws SQLException {
        throw unsupported("getArray");
    }

    @Override
    public Ref getRef(String label) throws SQLException {
        throw unsupported("getRef");
    }

    @Override
    public Array getArray(String label) throws SQLException {
        throw unsupported("getArray");
    }

    @Override
    public URL getURL(int column) throws SQLException {
        throw unsupported("getURL");
    }

    @Override
    public URL getURL(String label) throws SQLException {
        throw unsupported("getURL");
    }

    @Override
    public void updateRef(int column, Ref value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateRef(String label, Ref value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBlob(int column, Blob value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBlob(String label, Blob value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateClob(int column, Clob value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateClob(String label, Clob value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateArray(int column, Array value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateArray(String label, Array value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public RowId getRowId(int column) throws SQLException {
        throw unsupported("getRowId");
    }

    @Override
    public RowId getRowId(String label) throws SQLException {
        throw unsupported("getRowId");
    }

    @Override
    public void updateRowId(int column, RowId value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateRowId(String label, RowId value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNString(int column, String value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNString(String label, String value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNClob(int column, NClob value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNClob(String label, NClob value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public SQLXML getSQLXML(int column) throws SQLException {
        throw unsupported("getSQLXML");
    }

    @Override
    public SQLXML getSQLXML(String label) throws SQLException {
        throw unsupported("getSQLXML");
    }

    @Override
    public void updateSQLXML(int column, SQLXML value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateSQLXML(String label, SQLXML value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNCharacterStream(int column, Reader value, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNCharacterStream(String label, Reader in, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateAsciiStream(int column, InputStream value, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBinaryStream(int column, InputStream value, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateCharacterStream(int column, Reader value, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateAsciiStream(String label, InputStream value, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBinaryStream(String label, InputStream value, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateCharacterStream(String label, Reader in, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBlob(int column, InputStream in, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBlob(String label, InputStream in, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateClob(int column, Reader in, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateClob(String label, Reader in, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNClob(int column, Reader in, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNClob(String label, Reader in, long length) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNCharacterStream(int column, Reader value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNCharacterStream(String label, Reader in) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateAsciiStream(int column, InputStream value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBinaryStream(int column, InputStream value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateCharacterStream(int column, Reader value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateAsciiStream(String label, InputStream value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBinaryStream(String label, InputStream value) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateCharacterStream(String label, Reader in) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBlob(int column, InputStream in) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateBlob(String label, InputStream in) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateClob(int column, Reader in) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateClob(String label, Reader in) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNClob(int column, Reader in) throws SQLException {
        throw notUpdatable();
    }

    @Override
    public void updateNClob(String label, Reader in) throws SQLException {
        throw notUpdatable();
    }
}
