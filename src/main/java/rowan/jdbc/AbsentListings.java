package rowan.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;

/** The listings of what a database never has, such as procedures and privileges: JDBC's columns, and no rows. */
abstract class AbsentListings extends Capabilities {
    static final String ROW_COLUMNS =
            "SCOPE:short COLUMN_NAME DATA_TYPE:int TYPE_NAME COLUMN_SIZE:int BUFFER_LENGTH:int"
                    + " DECIMAL_DIGITS:short PSEUDO_COLUMN:short";

    private static final String TABLE = "TABLE_CAT TABLE_SCHEM TABLE_NAME ";
    private static final String TYPE = "TYPE_CAT TYPE_SCHEM TYPE_NAME ";
    private static final String PROCEDURE = "PROCEDURE_CAT PROCEDURE_SCHEM PROCEDURE_NAME ";
    private static final String GRANT = "GRANTOR GRANTEE PRIVILEGE IS_GRANTABLE";

    abstract ResultSet open(Listing listing) throws SQLException;

    private ResultSet none(String heading) throws SQLException {
        return open(new Listing(heading));
    }

    @Override
    public ResultSet getCatalogs() throws SQLException {
        return none("TABLE_CAT");
    }

    @Override
    public ResultSet getVersionColumns(String catalog, String schema, String table) throws SQLException {
        return none(ROW_COLUMNS);
    }

    @Override
    public ResultSet getTablePrivileges(String catalog, String schema, String tables) throws SQLException {
        return none(TABLE + GRANT);
    }

    @Override
    public ResultSet getColumnPrivileges(String catalog, String schema, String table, String columns)
            throws SQLException {
        return none(TABLE + "COLUMN_NAME " + GRANT);
    }

    @Override
    public ResultSet getSuperTables(String catalog, String schema, String tables) throws SQLException {
        return none(TABLE + "SUPERTABLE_NAME");
    }

    @Override
    public ResultSet getPseudoColumns(String catalog, String schema, String tables, String columns)
            throws SQLException {
        return none(TABLE + "COLUMN_NAME DATA_TYPE:int COLUMN_SIZE:int DECIMAL_DIGITS:int NUM_PREC_RADIX:int"
                + " COLUMN_USAGE REMARKS CHAR_OCTET_LENGTH:int IS_NULLABLE");
    }

    @Override
    public ResultSet getProcedures(String catalog, String schema, String names) throws SQLException {
        return none(PROCEDURE + "RESERVED1 RESERVED2 RESERVED3 REMARKS PROCEDURE_TYPE:short SPECIFIC_NAME");
    }

    @Override
    public ResultSet getProcedureColumns(String catalog, String schema, String names, String columns)
            throws SQLException {
        return none(PROCEDURE + "COLUMN_NAME COLUMN_TYPE:short DATA_TYPE:int TYPE_NAME PRECISION:int LENGTH:int"
                + " SCALE:short RADIX:short NULLABLE:short REMARKS COLUMN_DEF SQL_DATA_TYPE:int SQL_DATETIME_SUB:int"
                + " CHAR_OCTET_LENGTH:int ORDINAL_POSITION:int IS_NULLABLE SPECIFIC_NAME");
    }

    /** Only built-in functions exist, and their parameters are not described. */
    @Override
    public ResultSet getFunctionColumns(String catalog, String schema, String names, String columns)
            throws SQLException {
        return none("FUNCTION_CAT FUNCTION_SCHEM FUNCTION_NAME COLUMN_NAME COLUMN_TYPE:short DATA_TYPE:int TYPE_NAME"
                + " PRECISION:int LENGTH:int SCALE:short RADIX:short NULLABLE:short REMARKS CHAR_OCTET_LENGTH:int"
                + " ORDINAL_POSITION:int IS_NULLABLE SPECIFIC_NAME");
    }

    @Override
    public ResultSet getUDTs(String catalog, String schema, String names, int[] types) throws SQLException {
        return none(TYPE + "CLASS_NAME DATA_TYPE:int REMARKS BASE_TYPE:short");
    }

    @Override
    public ResultSet getSuperTypes(String catalog, String schema, String names) throws SQLException {
        return none(TYPE + "SUPERTYPE_CAT SUPERTYPE_SCHEM SUPERTYPE_NAME");
    }

    @Override
    public ResultSet getAttributes(String catalog, String schema, String types, String names) throws SQLException {
        return none(TYPE + "ATTR_NAME DATA_TYPE:int ATTR_TYPE_NAME ATTR_SIZE:int DECIMAL_DIGITS:int"
                + " NUM_PREC_RADIX:int NULLABLE:int REMARKS ATTR_DEF SQL_DATA_TYPE:int SQL_DATETIME_SUB:int"
                + " CHAR_OCTET_LENGTH:int ORDINAL_POSITION:int IS_NULLABLE SCOPE_CATALOG SCOPE_SCHEMA SCOPE_TABLE"
                + " SOURCE_DATA_TYPE:short");
    }

    @Override
    public ResultSet getClientInfoProperties() throws SQLException {
        return none("NAME MAX_LEN:int DEFAULT_VALUE DESCRIPTION");
    }
}
