package rowan.bench;

import catalog.ACatalog;
import common.Attribute;
import common.ITable;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import storagemanager.AStorageManager;

/**
 * The load of the course's storage tester: 10,000 shuffled rows into each of four tables, one call at a time, then read
 * back in key order and made durable. The time runs from the JVM's start, so it includes compiling this file.
 *
 * <pre>java -cp target/rowan.jar src/bench/java/rowan/bench/CourseLoad.java [PAGE_SIZE [BUFFER_PAGES]]</pre>
 */
public final class CourseLoad {
    private static final int ROWS = 10_000;

    private CourseLoad() {}

    public static void main(String[] arguments) throws IOException {
        long entered = System.currentTimeMillis();
        int pageSize = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 4096;
        int bufferPages = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10;
        Path directory = Files.createTempDirectory("rowan-course-load");
        directory.toFile().deleteOnExit();
        directory.resolve("rowan.db").toFile().deleteOnExit();

        ACatalog catalog = ACatalog.createCatalog(directory.toString(), pageSize, bufferPages);
        require(catalog != null, "the database did not open");
        AStorageManager storage = AStorageManager.createStorageManager();
        for (String keyType : List.of("Integer", "Double")) {
            load(catalog, storage, keyType, 0);
            load(catalog, storage, keyType, 2);
        }
        require(catalog.saveToDisk(), "the database was not saved");

        long ended = System.currentTimeMillis();
        System.out.printf(
                Locale.ROOT,
                "4 tables of %,d rows, pages of %d bytes, buffer of %d: %.2f s from JVM start, %.2f s of it in main"
                        + " (load average %.2f)%n",
                ROWS,
                pageSize,
                bufferPages,
                (ended - ManagementFactory.getRuntimeMXBean().getStartTime()) / 1000.0,
                (ended - entered) / 1000.0,
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }

    private static void load(ACatalog catalog, AStorageManager storage, String keyType, int keyPosition) {
        ArrayList<Attribute> attributes = new ArrayList<>(List.of(
                new Attribute("name", "Varchar(20)"),
                new Attribute("code", "Char(5)"),
                new Attribute("odd", "Boolean")));
        attributes.add(keyPosition, new Attribute("id", keyType));
        String name = "by_" + keyType + "_" + keyPosition;
        ITable table = catalog.addTable(name, attributes, attributes.get(keyPosition));

        List<ArrayList<Object>> rows = new ArrayList<>();
        for (int i = 0; i < ROWS; i++) {
            ArrayList<Object> row = new ArrayList<>(List.of("name of row " + i, "c" + i, i % 2 == 1));
            row.add(keyPosition, keyType.equals("Integer") ? (Object) i : (Object) (i / 8.0));
            rows.add(row);
        }
        List<ArrayList<Object>> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, new Random(keyPosition));
        for (ArrayList<Object> row : shuffled) {
            require(storage.insertRecord(table, row), "a row was refused");
        }
        require(rows.equals(storage.getRecords(table)), "the rows did not come back in key order");
    }

    private static void require(boolean fact, String otherwise) {
        if (!fact) {
            throw new IllegalStateException(otherwise);
        }
    }
}
