package rowan.bench;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Single statements on another schema than the main suite's, with a foreign key and text. Several are hard for Rowan. */
final class ShopStatements {
    private static final int SALES = 400_000;
    private static final int SALES_PER_CUSTOMER = 8;

    private static final String DEFINITIONS = """
            create table customer (id integer primary key, email varchar(60) not null unique, city varchar(20))
            create table sale (id integer primary key, customer integer references customer, status varchar(8), \
            cents integer, note varchar(100))
            create index sale_customer on sale (customer)
            create index sale_status on sale (status)""";

    private static final String QUERIES = """
            top 10: select id, cents from sale order by cents desc, id limit 10
            a late page: select id, cents from sale order by id limit 20 offset 70000
            distinct indexed values: select count(distinct customer), 0 from sale
            group by an indexed column: select customer, count(*) from sale group by customer
            exists: select count(*), 0 from customer c where exists \
            (select 1 from sale s where s.customer = c.id and s.cents > 50000)
            not in: select count(*), 0 from customer where id not in (select customer from sale)
            left join: select count(*), count(s.id) from customer c left join sale s on s.customer = c.id
            string functions: select sum(length(upper(note))), count(replace(note, 'door', 'gate')) from sale
            window: select max(place), sum(place) from \
            (select rank() over (partition by customer order by cents) as place from sale) as ranked""";

    private static final String CHANGES = """
            update every row: update sale set cents = cents + 1
            update an indexed column: update sale set status = 'void' where cents < 20000
            make every other row longer: update sale set note = 'a note that is longer than any before it' \
            where id % 2 = 0
            delete a range: delete from sale where id < 50000""";

    private ShopStatements() {}

    static void compare() throws Exception {
        Map<Engine, Measurements> engines = new EnumMap<>(Engine.class);
        for (Engine engine : Engine.chosen(Engine.ROWAN, Engine.SQLITE)) {
            engines.put(engine, Measurements.inNewJvm(List.of("-Xmx2g"), ShopStatements.class, engine));
        }
        Report.compare(engines, engines.values().iterator().next().names());
    }

    public static void main(String[] arguments) throws Exception {
        Engine engine = Engine.valueOf(arguments[0]);
        for (int round = -2; round < Measurements.ROUNDS; round++) {
            try (Scratch scratch = new Scratch();
                    Connection connection = engine.open(scratch.directory(), 256)) {
                Sql sql = new Sql(connection);
                if (engine == Engine.SQLITE) {
                    sql.execute("pragma foreign_keys = on");
                }
                run(sql, round >= 0);
            }
        }
    }

    private static void run(Sql sql, boolean counts) throws Exception {
        for (String definition : DEFINITIONS.lines().toList()) {
            sql.execute(definition);
        }
        Measurements.time(counts, "load by `insert … select`", () -> load(sql));
        sql.execute("analyze");
        for (String line : QUERIES.lines().toList()) {
            String[] parts = line.split(": ", 2);
            Measurements.time(counts, parts[0], () -> sql.query(parts[1], row -> row.getLong(1) * 31 + row.getLong(2)));
        }
        for (String line : CHANGES.lines().toList()) {
            String[] parts = line.split(": ", 2);
            Measurements.time(counts, parts[0], () -> sql.execute(parts[1]));
        }
    }

    /** A tenth of the customers buy nothing. */
    private static long load(Sql sql) throws SQLException {
        int customers = SALES / SALES_PER_CUSTOMER;
        return sql.insertSeries(
                        "customer",
                        customers,
                        "n, 'user' || cast(n * 7919 % 1000003 as text) || '@example.org', 'City ' || cast(n % 200 as text)")
                + sql.insertSeries(
                        "sale",
                        SALES,
                        "n, 1 + n * 7919 % 1000003 % " + customers * 9 / 10
                                + ", case n % 3 when 0 then 'new' when 1 then 'paid' else 'sent' end"
                                + ", n * 104729 % 100003, 'door ' || cast(n % 5000 as text)");
    }
}
