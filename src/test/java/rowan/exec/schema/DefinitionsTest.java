package rowan.exec.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import rowan.btree.BTree;
import rowan.btree.Layout;
import rowan.catalog.Catalog;
import rowan.catalog.CatalogStore;
import rowan.catalog.ColumnDef;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.catalog.TreeDef;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.exec.Cancellation;
import rowan.exec.Execution;
import rowan.inspect.Checker;
import rowan.storage.Pager;
import rowan.value.Slots;
import rowan.value.Type;
import rowan.value.Value;
import rowan.value.ValueText;

class DefinitionsTest {
    private final Database database = Database.inMemory();
    private final Connection connection = database.connect();

    @AfterEach
    void checkAndClose() {
        assertThat(connection.<List<String>>read(snapshot -> Checker.check(snapshot.pager())))
                .isEmpty();
        database.close();
    }

    private void run(String... statements) {
        List.of(statements).forEach(connection::execute);
    }

    private static List<String> script(Connection source) {
        return source.read(snapshot -> {
            List<String> script = new ArrayList<>();
            for (TableDef table : snapshot.catalog().tables()) {
                script.addAll(SchemaWriter.statements(table));
                if (table.identityColumn() >= 0) {
                    script.add(SchemaWriter.identity(snapshot.pager(), table));
                }
            }
            SchemaWriter.viewsInOrder(snapshot.catalog()).forEach(view -> script.add(SchemaWriter.view(view)));
            return script;
        });
    }

    @Test
    void theWrittenSchemaCreatesTheSameSchemaUnderEitherAnsiSetting() {
        run(
                """
                create table `select` (
                  `a``b` bigint generated always as identity (start with -5 increment by -2),
                  [two words] Char(5) default "it's" unique,
                  d date default (current_date + 1), e double precision default -1e3, f boolean, g blob default x'00ff',
                  primary key (`a``b` desc, d), check (e > 0 or [two words] <> "x" /* why */)) with (order = 4)""",
                "alter table `select` alter f set default 1 < 2",
                "insert into `select` default values",
                "create table child (id serial, w text references `select` ([two words]) on update set default)",
                "alter table child add foreign key (id) references missing on delete restrict",
                "create unique index `on` on child (w desc, id) with (layout = textbook)",
                "create view z as select *, 1 + 1, \"text\" from child -- why",
                "create view a (first) as select id, w from z");
        List<String> script = script(connection);

        for (boolean ansi : List.of(false, true)) {
            try (Database other = Database.inMemory()) {
                Connection copy = other.connect();
                copy.settings().setAnsi(ansi);
                copy.setForeignKeys(false);
                script.forEach(copy::execute);
                copy.commit();

                assertThat(script(copy)).isEqualTo(script);
                assertThat(copy.catalog().table("select").columns())
                        .isEqualTo(connection.catalog().table("select").columns());
                assertThat(copy.execute("insert into `select` ([two words]) values ('y') returning `a``b`, f")
                                .rows()
                                .get(0))
                        .extracting(Value::object)
                        .containsExactly(-7L, true);
            }
        }
    }

    @Test
    void aCopiedDatabaseHasTheSameContentsInFewerPages() {
        run(
                "create table t (id serial primary key, s text unique)",
                "insert into t (s) select repeat('x', 200) || n from generate_series(1, 2000) g (n)",
                "delete from t where id > 100",
                "create view v as select count(*), sum(id) from t where s >= 'x'");
        byte[] key = {7};
        connection.write(snapshot -> {
            Pager pager = snapshot.pager();
            CatalogStore store = new CatalogStore();
            int root = BTree.create(pager);
            store.save(pager, new TreeDef(store.newId(pager), "loose", Type.INTEGER, root, 0, false));
            return new BTree(pager, root, Layout.BYTES).insert(key, 1, 42);
        });

        try (Database other = Database.inMemory()) {
            Connection copy = other.connect();
            connection.read(from -> copy.write(to -> {
                Execution execution = new Execution(new Slots(0), 1 << 20);
                execution.begin(from.pager(), new Cancellation());
                TableCopy.copyDatabase(execution, from.catalog(), to.pager());
                int root = new CatalogStore().catalog(to.pager()).tree("loose").root();

                assertThat(new BTree(to.pager(), root, Layout.BYTES).find(key, 1))
                        .isEqualTo(42);
                assertThat(to.pager().pageCount()).isLessThan(from.pager().pageCount() / 5);
                assertThat(Checker.check(to.pager())).isEmpty();
                return root;
            }));
            assertThat(script(copy)).isEqualTo(script(connection));
            assertThat(copy.execute("select * from v").rows().get(0))
                    .extracting(value -> ValueText.of(value))
                    .containsExactly("100", "5050");
        }
    }

    @Test
    void theCoursesRulesAskForKeysParentsAndTheTextbookLayout() {
        connection.settings().setCourseRules(true);
        run("create table p (id Integer primarykey, name varchar(10))", "create index by_name on p (name)");
        TableDef table = connection.catalog().table("p");

        assertThat(table.columns()).extracting(ColumnDef::declaredType).containsExactly("Integer", "varchar(10)");
        assertThat(table.indexes()).extracting(IndexDef::order).containsExactly(511, 169);
        assertThat(table.indexes()).allMatch(IndexDef::textbook);
        assertThatThrownBy(() -> run("create table c (a integer)")).hasMessage("table c needs a primary key");
        assertThatThrownBy(() -> run("alter table p drop primary key")).hasMessage("table p needs a primary key");
        assertThatThrownBy(() -> run("create table c (a integer primarykey, foreignkey(a) references q(a))"))
                .hasMessage("table q does not exist");
    }

    @Test
    void underTheCoursesRulesAnyAttributeCanBeReferredToAndThenDropped() {
        connection.settings().setCourseRules(true);
        run(
                "create table p (id integer primarykey, kind integer)",
                "create table c (a integer primarykey, foreignkey(a) references p(kind))",
                "insert into p values (1, 5), (2, 5)",
                "insert into c values (5)",
                "delete from p where id = 1");
        assertThatThrownBy(() -> run("delete from p")).hasMessageContaining("still refers");
        int id = connection.catalog().table("p").id();

        run("alter table p drop kind");

        Catalog catalog = connection.catalog();
        assertThat(catalog.table("c").foreignKeys()).isEmpty();
        assertThat(catalog.table(id).columnNames()).containsExactly("id");
    }
}
