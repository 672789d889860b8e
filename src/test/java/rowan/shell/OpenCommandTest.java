package rowan.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rowan.storage.Store;

class OpenCommandTest {
    @AutoClose
    final Session session = new Session();

    @TempDir
    Path directory;

    private String open(String file) {
        return ".open '" + directory.resolve(file) + "'\n";
    }

    @Test
    void theOldDatabaseIsSavedAndClosedAndTheSettingsStay() {
        String script = "set use_indexes = never;" + open("a.db") + "create table a (n integer);" + open("b.db")
                + "create table b (n integer);" + open("a.db") + open("a.db") + ".tables\nshow use_indexes;";

        assertThat(session.succeeds(script)).startsWith("a\n").contains("never");
        assertThat(Store.isOpen(directory.resolve("b.db"))).isFalse();
        session.close();
        assertThat(Store.isOpen(directory.resolve("a.db"))).isFalse();
    }

    @Test
    void aScriptAndADatabaseThatAreMixedUpAreNamed() throws IOException {
        Files.writeString(directory.resolve("a.sql"), "select 1;\n".repeat(500));
        Files.writeString(directory.resolve("a.csv"), "a,b\n".repeat(500));
        session.succeeds(open("a.db") + open("b.db"));

        assertThat(session.fails(open("a.sql"))).contains("run a script with -f");
        assertThat(session.fails(open("a.csv"))).contains(".import FILE TABLE");
        assertThat(session.fails(".import '" + directory.resolve("a.db") + "' t"))
                .contains("it is a Rowan database");
    }

    @Test
    void aTildeAndASlashStandForTheHomeDirectory() {
        assertThat(UserFiles.path("~/a.db")).isAbsolute().hasFileName("a.db");
        assertThat(UserFiles.path("~a.db")).isEqualTo(Path.of("~a.db"));
    }

    @Test
    void aFailureLeavesTheOldDatabaseOpen() throws IOException {
        Files.writeString(directory.resolve("notes.txt"), "This is no database. ".repeat(500));
        session.succeeds("create table kept (n integer)");

        session.fails(open("notes.txt"));
        assertThat(session.fails("begin;" + open("a.db"))).contains("inside a transaction");
        assertThat(directory.resolve("a.db")).doesNotExist();
        assertThat(session.succeeds(".tables")).isEqualTo("kept\n");
    }

    @Test
    void leavingTablesInMemoryIsWarnedOf() {
        assertThat(session.succeeds("create table t (n integer);" + open("a.db")))
                .contains("in memory are gone");
    }

    @Test
    void readOnlyRefusesChanges() {
        session.succeeds(open("a.db") + open("a.db").replace(".open", ".open --read-only"));
        assertThat(session.fails("create table t (n integer)")).startsWith("error 25006");
    }
}
