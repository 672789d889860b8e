create table score (id integer primary key, team text, points integer, played date);
insert into score values (1, 'red', 10, '2024-01-01'), (2, 'red', 20, '2024-01-02'), (3, 'red', 20, '2024-01-05'),
    (4, 'red', 35, '2024-01-06'), (5, 'blue', null, '2024-01-01'), (6, 'blue', 7, '2024-02-01'), (7, null, 1, null);

-- Ranks.
select id, row_number() over (partition by team order by points, id) as number,
    rank() over (partition by team order by points) as place,
    dense_rank() over (partition by team order by points) as dense from score order by id;
--> id | number | place | dense
--> 1 | 1 | 1 | 1
--> 2 | 2 | 2 | 2
--> 3 | 3 | 2 | 2
--> 4 | 4 | 4 | 3
--> 5 | 1 | 1 | 1
--> 6 | 2 | 2 | 2
--> 7 | 1 | 1 | 1
select id, percent_rank() over (order by points) as below, cume_dist() over (order by points) as reached
    from score where id in (1, 2, 3, 4, 7) order by id;
--> id | below | reached
--> 1 | 0.25 | 0.4
--> 2 | 0.5 | 0.8
--> 3 | 0.5 | 0.8
--> 4 | 1.0 | 1.0
--> 7 | 0.0 | 0.2
select id, ntile(3) over (order by id) as third, ntile(20) over (order by id) as sliver from score order by id;
--> id | third | sliver
--> 1 | 1 | 1
--> 2 | 1 | 2
--> 3 | 1 | 3
--> 4 | 2 | 4
--> 5 | 2 | 5
--> 6 | 3 | 6
--> 7 | 3 | 7
select ntile(0) over (order by id) from score;
--> error 22023: ntile needs a number above zero, but got 0

-- Other rows' values.
select id, lag(points) over (order by id) as earlier, lead(points, 2, -1) over (order by id) as later,
    lag(team, 0) over (order by id) as own from score order by id;
--> id | earlier | later | own
--> 1 | NULL | 20 | "red"
--> 2 | 10 | 35 | "red"
--> 3 | 20 | NULL | "red"
--> 4 | 20 | 7 | "red"
--> 5 | 35 | 1 | "blue"
--> 6 | NULL | -1 | "blue"
--> 7 | 7 | -1 | NULL
select id, first_value(id) over (order by points) as head, last_value(points) over (order by points) as tail,
    nth_value(points, 3) over (order by points) as third from score where team = 'red' order by id;
--> id | head | tail | third
--> 1 | 1 | 10 | NULL
--> 2 | 1 | 20 | 20
--> 3 | 1 | 20 | 20
--> 4 | 1 | 35 | 20

-- The default frame ends at the last peer. With no order, it is the whole partition.
select id, sum(points) over (partition by team order by points) as running,
    sum(points) over (partition by team) as total, count(*) over () as games from score order by id;
--> id | running | total | games
--> 1 | 10 | 85 | 7
--> 2 | 50 | 85 | 7
--> 3 | 50 | 85 | 7
--> 4 | 85 | 85 | 7
--> 5 | NULL | 7 | 7
--> 6 | 7 | 7 | 7
--> 7 | 1 | 1 | 7

-- Frames of rows, of groups and of values.
select id, sum(points) over (order by id rows between 1 preceding and 1 following) as near,
    max(points) over (order by id rows between 2 following and unbounded following) as best_to_come
    from score order by id;
--> id | near | best_to_come
--> 1 | 30 | 35
--> 2 | 50 | 35
--> 3 | 75 | 7
--> 4 | 55 | 7
--> 5 | 42 | 1
--> 6 | 8 | NULL
--> 7 | 8 | NULL
select id, count(*) over (order by points groups between 1 preceding and current row) as two_groups
    from score order by id;
--> id | two_groups
--> 1 | 2
--> 2 | 3
--> 3 | 3
--> 4 | 3
--> 5 | 1
--> 6 | 2
--> 7 | 2
select id, count(*) over (order by points range between 10 preceding and 3 following) as rising,
    count(*) over (order by points desc range between 10 preceding and 3 following) as falling
    from score order by id;
--> id | rising | falling
--> 1 | 3 | 4
--> 2 | 3 | 2
--> 3 | 3 | 2
--> 4 | 1 | 1
--> 5 | 1 | 1
--> 6 | 3 | 2
--> 7 | 1 | 3
select id, count(*) over (order by points range between 2.5 preceding and 3.5 following) as near
    from score order by id;
--> id | near
--> 1 | 1
--> 2 | 2
--> 3 | 2
--> 4 | 1
--> 5 | 1
--> 6 | 2
--> 7 | 1
select id, count(*) over (order by played range between interval '3 days' preceding and current row) as recent
    from score order by id;
--> id | recent
--> 1 | 2
--> 2 | 3
--> 3 | 2
--> 4 | 2
--> 5 | 2
--> 6 | 1
--> 7 | 1
select id, string_agg(team, '/') filter (where points > 5) over (order by id rows 2 preceding) as teams
    from score order by id;
--> id | teams
--> 1 | "red"
--> 2 | "red/red"
--> 3 | "red/red/red"
--> 4 | "red/red/red"
--> 5 | "red/red"
--> 6 | "red/blue"
--> 7 | "blue"
select sum(points) over (order by id rows -1 preceding) from score;
--> error 42P20: the distance of a window frame must be a constant that is neither null nor negative

-- Windows come after grouping, and before "limit".
select team, sum(points) as total, rank() over (order by sum(points) desc) as place
    from score group by team order by place;
--> team | total | place
--> "red" | 85 | 1
--> "blue" | 7 | 2
--> NULL | 1 | 3
select id, count(*) over () as games from score order by id limit 1;
--> id | games
--> 1 | 7

-- A partition larger than memory.
set memory_budget = '64KB';
select sum(low) as lows, max(number) as total
    from (select min(n) over (order by n rows 5000 preceding) as low, row_number() over (order by n) as number
    from generate_series(1, 20000) s(n)) w;
--> lows | total
--> 112512500 | 20000
