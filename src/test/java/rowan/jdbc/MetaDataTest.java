package rowan.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MetaDataTest extends WithConnection {
    private DatabaseMetaData meta;

    @BeforeEach
    void createSchema() throws SQLException {
        sql.execute("""
                create table Order_Head (year int, num int, constraint head_key primary key (year, num));
                create table OrderXLine (
                    y int not null, n int, price decimal(8,2) default 0,
                    constraint line_head foreign key (y, n) references order_head on delete cascade);
                create index by_price on OrderXLine (price desc, n);
                create view cheap as select price from OrderXLine where price < 1;
                """);
        meta = db.getMetaData();
    }

    @Test
    void tablesAreFoundByPatternAndSortedByTypeThenName() throws SQLException {
        assertThat(lines(meta.getTables(null, null, "%", null), "TABLE_NAME", "TABLE_TYPE"))
                .containsExactly("Order_Head TABLE", "OrderXLine TABLE", "t TABLE", "cheap VIEW");
        assertThat(lines(meta.getTables(db.getCatalog(), db.getSchema(), "ORDER_%e%", null)))
                .hasSize(2);
        assertThat(lines(meta.getTables(null, null, "order\\_%", null), "TABLE_NAME"))
                .containsExactly("Order_Head");
        assertThat(lines(meta.getTables(null, null, null, new String[] {"VIEW"}), "TABLE_NAME"))
                .containsExactly("cheap");
        assertThat(lines(meta.getTables(null, "other", "%", null))).isEmpty();
    }

    @Test
    void columnsOfTablesAndViewsAreDescribed() throws SQLException {
        assertThat(lines(
                        meta.getColumns(null, null, "%", "price"),
                        "TABLE_NAME",
                        "ORDINAL_POSITION",
                        "TYPE_NAME",
                        "COLUMN_SIZE",
                        "DECIMAL_DIGITS",
                        "COLUMN_DEF"))
                .containsExactly("cheap 1 DECIMAL 8 2 null", "OrderXLine 3 DECIMAL 8 2 0");
        assertThat(lines(
                        meta.getColumns(null, null, "t", null),
                        "COLUMN_NAME",
                        "DATA_TYPE",
                        "IS_NULLABLE",
                        "IS_AUTOINCREMENT"))
                .containsExactly("id " + Types.INTEGER + " NO YES", "name " + Types.VARCHAR + " YES NO");
    }

    @Test
    void keysAndIndexesAreListedInJdbcsOrder() throws SQLException {
        assertThat(lines(meta.getPrimaryKeys(null, null, "order_head")))
                .containsExactly("null public Order_Head num 2 head_key", "null public Order_Head year 1 head_key");
        List<String> key = List.of(
                "null public Order_Head year null public OrderXLine y 1 3 0 line_head head_key 7",
                "null public Order_Head num null public OrderXLine n 2 3 0 line_head head_key 7");
        assertThat(lines(meta.getImportedKeys(null, null, "OrderXLine"))).isEqualTo(key);
        assertThat(lines(meta.getExportedKeys(null, null, "Order_Head"))).isEqualTo(key);
        assertThat(lines(meta.getCrossReference(null, null, "t", null, null, "OrderXLine")))
                .isEmpty();
        assertThat(lines(
                        meta.getIndexInfo(null, null, "OrderXLine", false, true),
                        "INDEX_NAME",
                        "COLUMN_NAME",
                        "ASC_OR_DESC"))
                .containsSubsequence("by_price price D", "by_price n A");
        assertThat(lines(meta.getIndexInfo(null, null, "OrderXLine", true, true)))
                .isEmpty();
        assertThat(lines(meta.getBestRowIdentifier(null, null, "t", 0, false), "COLUMN_NAME"))
                .containsExactly("id");
    }

    @Test
    void eachListedTypeMakesAColumnOfThatType() throws SQLException {
        List<String> types = lines(meta.getTypeInfo(), "TYPE_NAME", "DATA_TYPE");
        assertThat(types).hasSize(13);
        for (String type : types) {
            sql.execute("drop table if exists v; create table v (a " + type.split(" ")[0] + ")");
            assertThat(lines(meta.getColumns(null, null, "v", "a"), "TYPE_NAME", "DATA_TYPE"))
                    .containsExactly(type);
        }
    }

    @Test
    void listingsHaveAsManyColumnsAsJdbcLaysDown() throws SQLException {
        List<Integer> widths = new ArrayList<>();
        for (ResultSet listing : List.of(
                meta.getTables(null, null, null, null),
                meta.getColumns(null, null, null, null),
                meta.getIndexInfo(null, null, "t", false, true),
                meta.getTypeInfo(),
                meta.getProcedureColumns(null, null, null, null),
                meta.getAttributes(null, null, null, null),
                meta.getFunctionColumns(null, null, null, null),
                meta.getSchemas())) {
            widths.add(listing.getMetaData().getColumnCount());
        }
        assertThat(widths).containsExactly(10, 24, 13, 18, 20, 21, 17, 2);
    }

    @Test
    void anOuterJoinMakesAKeyNullable() throws SQLException {
        ResultSetMetaData columns = sql.executeQuery(
                        "select * from (select a.id, a.name, b.id as other from t a left join t b on false) j")
                .getMetaData();
        assertThat(columns.isNullable(1)).isEqualTo(ResultSetMetaData.columnNoNulls);
        assertThat(columns.isNullable(2)).isEqualTo(ResultSetMetaData.columnNullable);
        assertThat(columns.isNullable(3)).isEqualTo(ResultSetMetaData.columnNullable);
    }

    @Test
    void resultsAndParametersDescribeThemselves() throws SQLException {
        PreparedStatement select = db.prepareStatement("select id as k, name, id + 1 from t where name = ?");
        ResultSetMetaData columns = select.getMetaData();
        assertThat(List.of(columns.getColumnLabel(1), columns.getColumnName(1), columns.getTableName(1)))
                .containsExactly("k", "id", "t");
        assertThat(columns.isAutoIncrement(1)).isTrue();
        assertThat(columns.getPrecision(2)).isEqualTo(10);
        assertThat(columns.getTableName(3)).isEmpty();
        select.setString(1, "a");
        assertThat(select.getParameterMetaData().getParameterCount()).isEqualTo(1);
        assertThat(select.getParameterMetaData().getParameterType(1)).isEqualTo(Types.VARCHAR);
    }
}
