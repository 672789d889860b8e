-- page size: 200
create table t (id integer primary key, a integer, state varchar(8), filler text);
insert into t select n, n * 7 % 10000, case when n % 500 = 0 then 'open' else 'done' end, 'some padding'
    from generate_series(1, 10000) n;
create index t_a on t (a);
create index t_state on t (state);

-- Statements of one shape get different plans where the literal decides.
explain select * from t where a > 9900;
--> IndexScan t using t_a (a > 9900), pointers sorted  [estimated rows=120 pages=132]
explain select * from t where a > 100;
--> Filter t.a > 100  [estimated rows=9910]
-->   TableScan t (an index would cost more: it finds about 99% of a large table)  [estimated rows=10000 pages=1667]
explain select * from t where a > 9900;
--> IndexScan t using t_a (a > 9900), pointers sorted  [estimated rows=120 pages=132]
explain select * from t where state = 'open';
--> IndexScan t using t_state (state = 'open')  [estimated rows=30 pages=36]
explain select * from t where state = 'done';
--> Filter t.state = 'done'  [estimated rows=9970]
-->   TableScan t (an index would cost more: it finds about 100% of a large table)  [estimated rows=10000 pages=1667]

-- The primary index leads straight to the rows, however many.
explain select * from t where id > 100;
--> IndexScan t using t_pkey (id > 100)  [estimated rows=9920 pages=1658]
explain select * from t order by a;
--> IndexScan t using t_a (all)  [estimated rows=10000 pages=10704]
explain select * from t order by a limit 5;
--> Limit 5  [estimated rows=5]
-->   IndexScan t using t_a (all)  [estimated rows=10000 pages=10704]

-- Statistics follow the data by themselves.
update t set state = case state when 'open' then 'done' else 'open' end;
explain select * from t where state = 'done';
--> IndexScan t using t_state (state = 'done')  [estimated rows=30 pages=36]

set use_indexes = always;
explain select * from t where a > 100;
--> IndexScan t using t_a (a > 100), pointers sorted  [estimated rows=9910 pages=2364]
