create table sale (id integer primary key, shop text, item text, quantity integer, price decimal(6,2));
insert into sale values (1, 'north', 'tea', 2, 3.50), (2, 'north', 'jam', 1, 4.25), (3, 'south', 'tea', 5, 3.40),
    (4, null, 'tea', null, 3.50), (5, 'north', 'tea', 2, 3.50), (6, null, 'oil', 7, null);

-- Nulls make one group, and aggregates pass over them.
select shop, count(*) as sales, count(quantity) as known, sum(quantity) as total, min(item) as first_item
    from sale group by shop order by shop;
--> shop | sales | known | total | first_item
--> NULL | 2 | 1 | 7 | "oil"
--> "north" | 3 | 3 | 5 | "jam"
--> "south" | 1 | 1 | 5 | "tea"
select shop, item, sum(quantity * price) as takings from sale group by shop, item order by 1, 2;
--> shop | item | takings
--> NULL | "oil" | NULL
--> NULL | "tea" | NULL
--> "north" | "jam" | 4.25
--> "north" | "tea" | 14.00
--> "south" | "tea" | 17.00
select quantity % 2 as odd, count(*) as sales from sale group by quantity % 2 having count(*) > 1 order by 1;
--> odd | sales
--> 0 | 2
--> 1 | 3

-- With no "group by" there is one row even of no input. With one, there is none.
select count(*) as sales, sum(quantity) as total, max(item) as last_item from sale where id > 9;
--> sales | total | last_item
--> 0 | NULL | NULL
select shop, count(*) as sales from sale where id > 9 group by shop;
--> shop | sales
select count(*) as sales from sale having count(*) > 9;
--> sales

-- Each aggregate has its own "distinct", filter and order.
select shop, count(distinct item) as items, sum(distinct quantity) as total,
    count(*) filter (where item = 'tea') as teas from sale group by shop order by shop;
--> shop | items | total | teas
--> NULL | 2 | 7 | 1
--> "north" | 2 | 3 | 2
--> "south" | 1 | 5 | 1
select shop, string_agg(item, '+' order by id desc) as latest_first from sale group by shop order by shop;
--> shop | latest_first
--> NULL | "oil+tea"
--> "north" | "tea+jam+tea"
--> "south" | "tea"
select string_agg(distinct item, ', ' order by item desc) as items from sale;
--> items
--> "tea, oil, jam"

-- Values that are equal make one group, however they are written.
select count(*) as total from (select distinct x from (values (1.0), (1.00), (1.10)) v(x)) d;
--> total
--> 2
select count(distinct x) as total from (values (0e0), (-0e0)) v(x);
--> total
--> 1
select distinct shop, item from sale order by item desc, shop limit 3;
--> shop | item
--> NULL | "tea"
--> "north" | "tea"
--> "south" | "tea"

-- More groups than fit in memory.
set memory_budget = '64KB';
select count(*) as total, min(size) as least, max(size) as most, sum(top) as sum
    from (select count(*) as size, max(n) as top from generate_series(1, 20000) s(n) group by n % 6000) g;
--> total | least | most | sum
--> 6000 | 3 | 4 | 102003000
select n % 2 as odd, count(distinct n / 4) as quarters from generate_series(1, 20000) s(n) group by 1 order by 1;
--> odd | quarters
--> 0 | 5001
--> 1 | 5000
