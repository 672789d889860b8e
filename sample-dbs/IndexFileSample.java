import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rowan.lab.IndexFile;
import rowan.lab.IndexScan;
import rowan.lab.KeyType;
import rowan.lab.RecordId;

/** Run it with {@code java -cp target/rowan.jar sample-dbs/IndexFileSample.java}. */
public final class IndexFileSample {
    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createTempDirectory("rowan");
        Path file = directory.resolve("birds.idx");
        KeyType<String> names = KeyType.varchar(20);

        try (IndexFile<String> birds = IndexFile.create(file, names, 4096, 4)) {
            int slot = 0;
            for (String bird : List.of("wren", "robin", "jay", "robin", "finch", "swift", "owl")) {
                birds.insert(bird, new RecordId(1, slot++));
            }
            birds.printJson(System.out::println);
        }

        try (IndexFile<String> birds = IndexFile.open(file, names)) {
            try (IndexScan<String> scan = birds.scan("jay", false, "swift", true)) {
                while (scan.next()) {
                    System.out.println("deleting " + scan.key() + " " + scan.recordId());
                    scan.deleteCurrent();
                }
            }
            System.out.println(birds.pageCounts());
            birds.printJson(System.out::println);
        }

        IndexFile.destroy(file);
        Files.delete(directory);
    }
}
