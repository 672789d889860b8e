package rowan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabCommandsTest {
    @TempDir
    Path directory;

    private String path(String name) {
        return directory.resolve(name).toString();
    }

    private Outcome horadrim(String input, String output, String log) {
        return Outcome.of("", "horadrim", input, path(output), "--db", path("h.db"), "--log=" + path(log));
    }

    @Test
    void horadrimKeepsItsDataAppendsToItsLogAndReplacesItsOutput() throws IOException {
        assertThat(horadrim("sample-dbs/horadrim.txt", "out", "log")).isEqualTo(Outcome.success(""));
        assertThat(directory.resolve("out")).hasContent("""
                bird
                sighting
                Fieldfare Turdidae 41
                Redwing Turdidae 33
                Waxwing Bombycillidae 34
                Redwing 9 Churchyard
                Waxwing 10 Orchard
                Fieldfare 100 Meadow
                bird
                """);
        Path log = directory.resolve("log");
        Files.writeString(log, Files.readString(log).strip());
        Files.writeString(directory.resolve("in"), "search record bird Redwing");
        assertThat(horadrim(path("in"), "out", "log")).isEqualTo(Outcome.success(""));
        assertThat(directory.resolve("out")).hasContent("Redwing Turdidae 33\n");
        assertThat(Files.readAllLines(log)).hasSize(19).allMatch(row -> row.matches("[0-9]+,[^,]+,(success|failure)"));
        assertThat(Outcome.of("select sum(wingspan) from bird; .check", path("h.db"), "--no-header"))
                .isEqualTo(Outcome.success("108\nok\n"));
    }

    @Test
    void horadrimInMemoryKeepsNothing() throws IOException {
        Files.writeString(directory.resolve("in"), "create type t 1 1 a int");
        for (int run = 0; run < 2; run++) {
            Outcome.of("", "horadrim", path("in"), path("out"), "--db", ":memory:", "--log", path("log"));
        }
        assertThat(Files.readAllLines(directory.resolve("log"))).hasSize(2).allMatch(row -> row.endsWith("success"));
    }

    @Test
    void horadrimWritesOverNoneOfItsOwnFiles() throws IOException {
        Path input = Files.writeString(directory.resolve("in"), "create type t 1 1 a int");
        Files.createSymbolicLink(directory.resolve("link"), input);
        horadrim(path("in"), "out", "log");
        String log = Files.readString(directory.resolve("log"));
        for (String output : List.of("in", "link", "log", "h.db", "h.db-wal")) {
            assertThat(horadrim(path("in"), output, "log").err()).startsWith("rowan: OUTPUT cannot be " + path(output));
        }
        for (String name : List.of("in", "h.db", "h.db-wal")) {
            assertThat(horadrim(path("in"), "out", name).err()).startsWith("rowan: the log cannot be " + path(name));
        }
        assertThat(input).hasContent("create type t 1 1 a int");
        assertThat(directory.resolve("log")).hasContent(log);
        assertThat(Outcome.of(".tables\n.check", path("h.db"))).isEqualTo(Outcome.success("t\nok\n"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void inputIsReadHoweverItWasSaved(String encoding, boolean hasMark) throws IOException {
        Charset charset = Charset.forName(encoding);
        String mark = hasMark ? "\uFEFF" : "";
        String operations = "create type t 1 1 a str\r\ncreate\u00A0record t café\rlist record t";
        Files.write(directory.resolve("in"), (mark + operations).getBytes(charset));
        Outcome outcome = horadrim(path("in"), "out", "log");
        assertThat(outcome.err().contains("read as Windows-1252")).isEqualTo(encoding.equals("windows-1252"));
        assertThat(Files.readString(directory.resolve("out"))).isEqualTo("café\n");
        assertThat(Outcome.of((mark + "insert 1 2\r\n").getBytes(charset), "btree"))
                .isEqualTo(Outcome.success("2 records inserted\n"));
    }

    @Test
    void anInputOfUnknownEncodingChangesNothingUntilItIsNamed() throws IOException {
        String operations = "create type t 1 1 a str\ncreate record t рябина\nlist record t";
        Files.write(directory.resolve("in"), operations.getBytes(Charset.forName("windows-1251")));
        Outcome refused = horadrim(path("in"), "out", "log");
        assertThat(refused.status()).isEqualTo(Main.FAILURE);
        assertThat(refused.err()).contains("line 2", "--encoding");
        assertThat(directory.resolve("log")).isEmptyFile();

        String[] named = {
            "horadrim", path("in"), path("out"), "--db", path("h.db"), "--log", path("log"), "--encoding=windows-1251"
        };
        assertThat(Outcome.of("", named)).isEqualTo(Outcome.success(""));
        assertThat(Files.readString(directory.resolve("out"))).isEqualTo("рябина\n");
        assertThat(Files.readAllLines(directory.resolve("log"))).hasSize(3).allMatch(row -> row.endsWith("success"));
    }

    @Test
    void aMissingInputLeavesNoFilesBehind() {
        Outcome outcome = horadrim(path("absent"), "out", "log");
        assertThat(outcome.status()).isEqualTo(Main.FAILURE);
        assertThat(outcome.err()).contains("there is no file " + path("absent"));
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void btreeReadsAFileOrStandardInput() throws IOException {
        Outcome outcome = Outcome.of("", "btree", "sample-dbs/btree.txt", "--order", "4", "--page-size", "100");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("level 3 of 3", "9 records deleted", "data entries:  8");
        String commands = Files.readString(Path.of("sample-dbs/btree.txt"));
        assertThat(Outcome.of(commands, "btree", "--order=4", "--page-size=100"))
                .isEqualTo(outcome);
        assertThat(Outcome.of("", "btree", "?").out()).contains("deletescan LOW HIGH");
        assertThat(Outcome.of("scan", "btree").status()).isEqualTo(Main.FAILURE);
    }

    @Test
    void wrongUsageSaysWhatIsWanted() {
        assertThat(Outcome.of("", "horadrim", "in").err()).contains("the form is rowan horadrim INPUT OUTPUT");
        assertThat(Outcome.of("", "btree", "--ordr", "4").err()).contains("did you mean --order?");
        assertThat(Outcome.of("", "btree", "--order").err()).contains("--order needs a value");
        assertThat(Outcome.of("", "btree", "--order", "2").status()).isEqualTo(Main.WRONG_USAGE);
        assertThat(Outcome.of("", "btree", "--help").out()).startsWith("usage: rowan btree [FILE]");
    }
}
