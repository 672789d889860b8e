-- Every type, at its extremes and as a key in both directions.
create table every_type (id integer primary key, b boolean, s smallint, i integer, l bigint, n decimal(40, 3), d double,
    c char(3), v varchar(20), t text, x blob, day date, at time, stamp timestamp);
create index ascending on every_type (b, s, i, l, n, d, c, v, x, day, at, stamp);
create index descending on every_type (b desc, l desc, n desc, d desc, v desc, x desc, stamp desc);
insert into every_type values
    (1, false, -32768, -2147483648, -9223372036854775807 - 1, -1234567890123456789012345678901234567.891, -1.5e300,
        '', '', '', x'', '0001-01-01', '00:00', '0001-01-01 00:00'),
    (2, true, 32767, 2147483647, 9223372036854775807, 1234567890123456789012345678901234567.891, 5e-300,
        'abc', 'é日😀', 'it''s', x'000304fcfdff', '9999-12-31', '23:59:59.999999', '9999-12-31 23:59:59.999999'),
    (3, true, 0, 64, 8192, 0, 0e0, 'a', 'b', 'c', x'00', '1970-01-01', '12:30', '1969-12-31 23:59:59.5');
insert into every_type (id) values (4);

-- Rows and keys of all lengths, some of which overflow.
create table long_text (id integer primary key, body text unique);
insert into long_text select n, repeat('ab', n * n * n * 3) from generate_series(1, 10) s (n);

-- A key with so many rows that its buckets need a directory, and keys with few.
create table parent (id integer primary key, name text not null default 'none' check (name <> '')) with (order = 3);
create table child (
    n integer generated always as identity (start with 10 increment by 5),
    parent integer references parent on delete cascade on update set null);
create index by_parent on child (parent);
create index by_name on parent (name) with (layout = textbook);
create unique index by_number on child (n desc);
insert into parent (id) select n from generate_series(1, 9) s (n);
insert into child (parent) select case when n > 10 then 1 else n / 2 + 1 end from generate_series(1, 600) s (n);

create view family (name, size) as select p.name, count(*) from parent p join child c on c.parent = p.id group by p.name;

-- Free pages.
create table dropped as select n from generate_series(1, 100) s (n);
drop table dropped;
