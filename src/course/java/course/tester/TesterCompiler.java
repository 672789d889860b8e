package course.tester;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Compiles a tester, with any source files near it that it uses, against Rowan's classes. */
final class TesterCompiler {
    private TesterCompiler() {}

    /** Returns the names of the top-level classes in the tester's own file. */
    static List<String> compile(Path source, Path classes, Writer errors) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<JavaFileObject> files = List.of(new Source(source));
        JavacTask parsing = (JavacTask) compiler.getTask(Writer.nullWriter(), null, null, null, null, files);
        CompilationUnitTree unit = parsing.parse().iterator().next();
        String packageName = Objects.toString(unit.getPackageName(), "");
        try (StandardJavaFileManager standard = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            standard.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
            standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of(sourceRoot(source, packageName)));
            List<String> options = List.of("-g", "-proc:none", "-nowarn");
            if (!compiler.getTask(errors, new RowanFirst(standard), null, options, null, files)
                    .call()) {
                throw new RowanException(SqlState.SYNTAX_ERROR, source + " does not compile");
            }
        } finally {
            errors.flush();
        }
        List<String> names = new ArrayList<>();
        for (Tree declaration : unit.getTypeDecls()) {
            if (declaration instanceof ClassTree type) {
                names.add((packageName.isEmpty() ? "" : packageName + ".") + type.getSimpleName());
            }
        }
        return names;
    }

    /** The directory above the package's own, or the file's if it does not lie where its package says. */
    private static Path sourceRoot(Path source, String packageName) {
        Path directory =
                Objects.requireNonNull(source.toAbsolutePath().normalize().getParent());
        Path packagePath = Path.of(packageName.replace('.', '/'));
        if (packageName.isEmpty() || !directory.endsWith(packagePath)) {
            return directory;
        }
        return directory.resolve("../".repeat(packagePath.getNameCount())).normalize();
    }

    /** The tester's file, which may have been renamed, or saved by an editor on Windows. */
    private static final class Source extends SimpleJavaFileObject {
        private final Path path;

        Source(Path path) {
            super(path.toUri(), Kind.SOURCE);
            this.path = path;
        }

        @Override
        public String getName() {
            return path.toString();
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind wanted) {
            return wanted == Kind.SOURCE && !simpleName.endsWith("-info");
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
            byte[] bytes = Files.readAllBytes(path);
            try {
                String text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
                return text.startsWith("\uFEFF") ? text.substring(1) : text;
            } catch (CharacterCodingException notUtf8) {
                return new String(bytes, "windows-1252");
            }
        }
    }

    /** Hides the sources of classes that Rowan has. A tester often lies among the course's stubs, or a whole solution. */
    private static final class RowanFirst extends ForwardingJavaFileManager<StandardJavaFileManager> {
        RowanFirst(StandardJavaFileManager files) {
            super(files);
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            Iterable<JavaFileObject> all = super.list(location, packageName, kinds, recurse);
            if (location != StandardLocation.SOURCE_PATH) {
                return all;
            }
            List<JavaFileObject> others = new ArrayList<>();
            for (JavaFileObject file : all) {
                String resource = "/" + inferBinaryName(location, file).replace('.', '/') + ".class";
                if (TesterCompiler.class.getResource(resource) == null) {
                    others.add(file);
                }
            }
            return others;
        }

        @Override
        public boolean contains(Location location, javax.tools.FileObject file) throws IOException {
            return file instanceof Source || super.contains(location, file);
        }
    }
}
