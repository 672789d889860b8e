package rowan.jdbc;

import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.ColumnDef;
import rowan.catalog.TableDef;
import rowan.engine.ResultColumn;
import rowan.value.Family;
import rowan.value.Type;

/** Describes the columns of a result. */
final class JdbcResultSetMetaData extends Unwrappable implements ResultSetMetaData {
    private final List<ResultColumn> columns;

    JdbcResultSetMetaData(List<ResultColumn> columns) {
        this.columns = columns;
    }

    private ResultColumn column(int number) throws SQLException {
        if (number < 1 || number > columns.size()) {
            throw Errors.noSuch("column", number, columns.size());
        }
        return columns.get(number - 1);
    }

    private Type type(int number) throws SQLException {
        return column(number).type();
    }

    /** The table's column that this one shows unchanged. */
    private @Nullable ColumnDef source(int number) throws SQLException {
        ResultColumn column = column(number);
        TableDef table = column.table();
        return table == null ? null : table.columns().get(column.column());
    }

    @Override
    public int getColumnCount() {
        return columns.size();
    }

    @Override
    public String getColumnLabel(int number) throws SQLException {
        return column(number).name();
    }

    @Override
    public String getColumnName(int number) throws SQLException {
        ColumnDef source = source(number);
        return source == null ? getColumnLabel(number) : source.name();
    }

    @Override
    public String getTableName(int number) throws SQLException {
        TableDef table = column(number).table();
        return table == null ? "" : table.name();
    }

    @Override
    public String getSchemaName(int number) throws SQLException {
        return source(number) == null ? "" : ConnectionBase.SCHEMA;
    }

    @Override
    public String getCatalogName(int number) throws SQLException {
        column(number);
        return "";
    }

    @Override
    public int isNullable(int number) throws SQLException {
        if (source(number) == null) {
            return columnNullableUnknown;
        }
        return column(number).neverNull() ? columnNoNulls : columnNullable;
    }

    @Override
    public boolean isAutoIncrement(int number) throws SQLException {
        ColumnDef source = source(number);
        return source != null && source.identity() != null;
    }

    @Override
    public int getColumnType(int number) throws SQLException {
        return JdbcTypes.code(type(number));
    }

    @Override
    public String getColumnTypeName(int number) throws SQLException {
        return JdbcTypes.name(type(number));
    }

    @Override
    public String getColumnClassName(int number) throws SQLException {
        return JdbcTypes.javaClass(type(number)).getName();
    }

    @Override
    public int getPrecision(int number) throws SQLException {
        return JdbcTypes.precision(type(number));
    }

    @Override
    public int getScale(int number) throws SQLException {
        return JdbcTypes.scale(type(number));
    }

    @Override
    public int getColumnDisplaySize(int number) throws SQLException {
        return JdbcTypes.displaySize(type(number));
    }

    @Override
    public boolean isSigned(int number) throws SQLException {
        return type(number).family().isNumber();
    }

    @Override
    public boolean isCaseSensitive(int number) throws SQLException {
        return type(number).family() == Family.TEXT;
    }

    @Override
    public boolean isSearchable(int number) throws SQLException {
        column(number);
        return true;
    }

    @Override
    public boolean isCurrency(int number) throws SQLException {
        column(number);
        return false;
    }

    @Override
    public boolean isReadOnly(int number) throws SQLException {
        return source(number) == null;
    }

    @Override
    public boolean isWritable(int number) throws SQLException {
        return !isReadOnly(number);
    }

    @Override
    public boolean isDefinitelyWritable(int number) throws SQLException {
        column(number);
        return false;
    }
}
