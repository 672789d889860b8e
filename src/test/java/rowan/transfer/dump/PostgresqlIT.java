package rowan.transfer.dump;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import rowan.catalog.Catalog;
import rowan.sql.Quoting;

/** Needs the server that {@code .ci/with-postgresql} starts. */
@EnabledIfEnvironmentVariable(named = "ROWAN_TEST_PGPORT", matches = "[0-9]+")
class PostgresqlIT {
    @TempDir
    Path directory;

    @Test
    void everyValueAndDefinitionArrives() throws Exception {
        try (Sandbox db = new Sandbox()) {
            db.load(Sandbox.sample("every-kind"));
            export(db, "kinds");
            assertThat(psql("kinds", "select * from a_first; select * from listed;"))
                    .isEqualTo("-1|none|0.5\n3,3,1\n");
            assertThat(
                            psql(
                                    "kinds",
                                    "insert into \"odd \"\"name\"\"\" default values returning \"select\", \"user\", amount, bytes"))
                    .isEqualTo("-15|it's|5.0000000000|\\x00ff\n");
            assertThat(psql(
                            "kinds",
                            "delete from \"odd \"\"name\"\"\" where \"select\" = -15;"
                                    + "select count(*) from pg_constraint where contype = 'f'"))
                    .isEqualTo("2\n");

            assertComesBack(db, "kinds");
        }
    }

    @Test
    void theSampleDatabasesGoThereAndBack() throws Exception {
        for (String name : List.of("shop", "university")) {
            try (Sandbox db = new Sandbox()) {
                db.load(Files.readAllBytes(Path.of("sample-dbs", name + ".sql")));
                export(db, name);
                assertComesBack(db, name);
            }
        }
    }

    @Test
    void spellingsThatPostgresqlLacksAreTranslated() throws Exception {
        try (Sandbox db = new Sandbox()) {
            db.load("""
                    create table t (s text, d date, made text default cast(datetime('now', 'localtime') as text));
                    insert into t (s, d) values ('a', '2024-01-01'), ('ab', '2024-01-31'), ('abc', null), ('b', null);
                    create view v as select s, d + interval 1 month as later from t
                      where s regexp '^a' and s not regexp 'x' order by s limit 1, 1;
                    """);
            export(db, "spellings");
            assertThat(psql("spellings", "select * from v")).isEqualTo("ab|2024-02-29 00:00:00\n");
        }
    }

    private void export(Sandbox db, String database) throws Exception {
        psql("postgres", "create database " + database);
        psql(database, db.load(".dump --for postgresql"));
    }

    private void assertComesBack(Sandbox original, String database) throws Exception {
        List<String> relations = new ArrayList<>(original.tables());
        relations.addAll(Catalog.names(original.shell.connection().catalog().views()));
        assertThat(relations).isNotEmpty();
        for (String option : List.of("--clean", "--inserts")) {
            try (Sandbox copy = new Sandbox()) {
                copy.load(client("", "pg_dump", option, database));
                for (String relation : relations) {
                    String query = "select * from " + Quoting.name(relation);
                    assertThat(copy.rows(query)).as(relation).containsExactlyInAnyOrderElementsOf(original.rows(query));
                }
            }
        }
    }

    private String psql(String database, String script) throws Exception {
        return client(script, "psql", "-XqAt", "--set=ON_ERROR_STOP=1", database);
    }

    private String client(String input, String program, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                program, "--host=127.0.0.1", "--port=" + System.getenv("ROWAN_TEST_PGPORT"), "--username=rowan"));
        command.addAll(List.of(arguments));
        Path errors = directory.resolve("errors");
        Process process = new ProcessBuilder(command)
                .redirectInput(
                        Files.writeString(directory.resolve("input"), input).toFile())
                .redirectError(errors.toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.waitFor();
        assertThat(status).as(Files.readString(errors)).isZero();
        return output;
    }
}
