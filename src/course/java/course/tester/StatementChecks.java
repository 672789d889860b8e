package course.tester;

import static parsers.DDLParser.parseDDLStatement;
import static parsers.DMLParser.parseDMLQuery;
import static parsers.DMLParser.parseDMLStatement;

import common.ForeignKey;
import java.util.List;

/** Definitions, changes and queries, in the course's spelling. */
final class StatementChecks {
    private StatementChecks() {}

    static List<Check> all() {
        return List.of(
                new Check("DDL", "create table records types and keys", StatementChecks::create),
                new Check("DDL", "a bad definition is refused", StatementChecks::badDefinitions),
                new Check("DDL", "alter table adds and drops attributes, and drop table drops", StatementChecks::alter),
                new Check("DML", "values may be bare words, or have no commas", StatementChecks::values),
                new Check("DML", "a statement that breaks a constraint changes nothing", StatementChecks::constraints),
                new Check("DML", "update and delete change the rows that match", StatementChecks::updateAndDelete),
                new Check("queries", "select projects, joins, filters and orders", StatementChecks::select),
                new Check(
                        "queries", "a bad query or another kind of statement is refused", StatementChecks::badQueries));
    }

    private static void tables(Trial trial) {
        trial.define("create table t( a Integer primarykey, b double notnull, c Char(5), unique( c ) );");
        trial.define("create table u( x integer, y boolean, primarykey( x ), foreignkey( x ) references t( a ) )");
        trial.change("insert into t values (1, 3.2, \"foo\"), (7, 5.6, null), (80, 4.0, \"b\");");
        trial.change("insert into u values (7, true), (1, false)");
    }

    private static void create(Trial trial) {
        tables(trial);
        trial.equal(
                "Char(5)", trial.present(trial.table("t").getAttrByName("C")).getAttributeType());
        trial.equal("x", trial.present(trial.table("u").getPrimaryKey()).getAttributeName());
        trial.equal(List.of(new ForeignKey("t", "a", "x")), trial.table("u").getForeignKeys());
    }

    private static void badDefinitions(Trial trial) {
        tables(trial);
        trial.refused(parseDDLStatement("create table T( a integer primarykey );"), "already");
        trial.refused(parseDDLStatement("create table v( a integer );"), "primary key");
        trial.refused(parseDDLStatement("create table v( integer integer primarykey );"), "integer");
        trial.refused(
                parseDDLStatement("create table v( a integer primarykey, foreignkey( a ) references lost( a ) );"),
                "lost");
        trial.equal(false, trial.catalog().containsTable("v"));
    }

    private static void alter(Trial trial) {
        tables(trial);
        trial.define("alter table t add d integer default 10;");
        trial.define("alter table t drop c;");
        trial.refused(parseDDLStatement("alter table t drop a;"), "primary key");
        trial.gives("select * from t", "[[1, 3.2, 10], [7, 5.6, 10], [80, 4.0, 10]]");
        trial.define("drop table u;");
        trial.equal(false, trial.catalog().containsTable("u"));
    }

    private static void values(Trial trial) {
        trial.define("create table t( a integer primarykey, b double, c boolean, d varchar(9), e varchar(9) );");
        trial.change("insert into t values (3, 1.5, true, QWERT, OR), (1 -3.2 false \"a b\" null);");
        trial.equal(
                List.of(Trial.row(1, -3.2, false, "a b", null), Trial.row(3, 1.5, true, "QWERT", "OR")),
                trial.query("select * from t;"));
    }

    private static void constraints(Trial trial) {
        tables(trial);
        trial.refused(parseDMLStatement("insert into t values (2, 1.0, null), (7, 1.0, null);"), "duplicate");
        trial.refused(parseDMLStatement("insert into t values (2, 1.0, \"foo\");"), "duplicate");
        trial.refused(parseDMLStatement("insert into t values (2, null, null);"), "null");
        trial.refused(parseDMLStatement("insert into t values (\"2\", 1.0, null);"), "t.a");
        trial.refused(parseDMLStatement("insert into u values (2, true);"), "foreign key");
        trial.refused(parseDMLStatement("delete from t;"), "foreign key");
        trial.gives("select a from t", "[[1], [7], [80]]");
    }

    private static void updateAndDelete(Trial trial) {
        tables(trial);
        trial.change("update t set b = b + 2.0 where a > 70 and b < 5.0 or a = 1;");
        trial.gives("select b from t", "[[5.2], [5.6], [6.0]]");
        trial.change("delete from t where c = \"b\";");
        trial.gives("select a from t", "[[1], [7]]");
    }

    private static void select(Trial trial) {
        tables(trial);
        trial.gives("select t.a, u.y from t, u where t.a = u.x orderby t.a;", "[[1, false], [7, true]]");
        trial.gives("SELECT A FROM T ORDERBY B", "[[1], [80], [7]]");
        trial.gives("select a from t where c = \"FOO\"", "[]");
        trial.equal(
                trial.table("t").getAttributes(),
                trial.present(parseDMLQuery("select * from t")).attrs());
    }

    private static void badQueries(Trial trial) {
        tables(trial);
        trial.refused(parseDMLQuery("select nothere from t;") != null, "nothere");
        trial.refused(parseDMLQuery("select * from t where a = \"1\";") != null, "integer");
        trial.refused(parseDMLQuery("delete from u;") != null, "parseDMLStatement");
        trial.refused(parseDMLStatement("select * from u;"), "parseDMLQuery");
        trial.gives("select x from u", "[[1], [7]]");
    }
}
