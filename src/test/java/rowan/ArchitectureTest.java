package rowan;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** From the top down. "course" is everything outside the package {@code rowan}. */
    private static final List<List<String>> ROWS = List.of(
            List.of("cli"),
            List.of("shell", "explore", "lab", "course"),
            List.of("jdbc", "transfer"),
            List.of("script", "inspect"),
            List.of("engine"),
            List.of("exec"),
            List.of("plan"),
            List.of("expr"),
            List.of("sql", "catalog"),
            List.of("table"),
            List.of("btree", "sort"),
            List.of("storage"),
            List.of("value"));

    private static final JavaClasses CLASSES = new ClassFileImporter().importPath(Path.of("target/classes"));

    @Test
    void eachPackageUsesOnlyThoseInLowerRows() {
        List<String> faults = new ArrayList<>();
        for (JavaClass user : CLASSES) {
            String layer = layer(user);
            assertThat(row(layer)).as("the row of %s", user.getName()).isNotNegative();
            for (Dependency use : user.getDirectDependenciesFromSelf()) {
                JavaClass used = use.getTargetClass().getBaseComponentType();
                if (CLASSES.contain(used.getName()) && !layer(used).equals(layer) && row(layer(used)) <= row(layer)) {
                    faults.add(use.getDescription());
                }
            }
        }
        assertThat(CLASSES).isNotEmpty();
        assertThat(faults).isEmpty();
    }

    @Test
    void noParserTypeLeavesTheSqlPackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("rowan.sql..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.antlr..", "rowan.sql.generated..")
                .check(CLASSES);
    }

    @Test
    void theLibraryNeedsNoneOfTheFrontEndsDependencies() {
        noClasses()
                .that(describe(
                        "are the driver, the engine or below it",
                        (JavaClass type) -> layer(type).equals("jdbc") || row(layer(type)) >= row("engine")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jline..", "com.fasterxml..")
                .check(CLASSES);
    }

    private static String layer(JavaClass type) {
        String[] parts = type.getPackageName().split("\\.");
        return parts[0].equals("rowan") && parts.length > 1 ? parts[1] : "course";
    }

    private static int row(String layer) {
        for (int row = 0; row < ROWS.size(); row++) {
            if (ROWS.get(row).contains(layer)) {
                return row;
            }
        }
        return -1;
    }
}
