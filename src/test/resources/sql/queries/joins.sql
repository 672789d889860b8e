create table owner (id integer primary key, name text, city text);
create table pet (id integer primary key, owner integer, name text, age integer);
insert into owner values (1, 'Ada', 'Oslo'), (2, 'Ben', 'Lima'), (3, 'Cy', null), (4, 'Di', 'Oslo');
insert into pet values (1, 1, 'Rex', 3), (2, 1, 'Tom', 9), (3, 2, 'Bo', 1), (4, null, 'Stray', 5),
    (5, 9, 'Lost', null);

-- Each kind of join. A null key matches nothing.
select o.name, p.name as pet from owner o join pet p on p.owner = o.id order by 1, 2;
--> name | pet
--> "Ada" | "Rex"
--> "Ada" | "Tom"
--> "Ben" | "Bo"
select o.name, p.name as pet from owner o left join pet p on p.owner = o.id order by 1, 2;
--> name | pet
--> "Ada" | "Rex"
--> "Ada" | "Tom"
--> "Ben" | "Bo"
--> "Cy" | NULL
--> "Di" | NULL
select o.name, p.name as pet from owner o right join pet p on p.owner = o.id order by 1, 2;
--> name | pet
--> NULL | "Lost"
--> NULL | "Stray"
--> "Ada" | "Rex"
--> "Ada" | "Tom"
--> "Ben" | "Bo"
select o.name, p.name as pet from owner o full join pet p on p.owner = o.id order by 1, 2;
--> name | pet
--> NULL | "Lost"
--> NULL | "Stray"
--> "Ada" | "Rex"
--> "Ada" | "Tom"
--> "Ben" | "Bo"
--> "Cy" | NULL
--> "Di" | NULL
select count(*) as pairs from owner cross join pet;
--> pairs
--> 20
select a.name, b.name as neighbour from owner a join owner b on a.city = b.city and a.id <> b.id order by 1;
--> name | neighbour
--> "Ada" | "Di"
--> "Di" | "Ada"
select a.name, count(*) as alike
    from owner a join owner b on a.city is not distinct from b.city group by a.name order by 1;
--> name | alike
--> "Ada" | 2
--> "Ben" | 1
--> "Cy" | 1
--> "Di" | 2

-- A condition in "on" decides what matches, and one in "where" decides what is kept.
select o.name, p.name as pet from owner o left join pet p on p.owner = o.id and p.age > 2 order by 1, 2;
--> name | pet
--> "Ada" | "Rex"
--> "Ada" | "Tom"
--> "Ben" | NULL
--> "Cy" | NULL
--> "Di" | NULL
select o.name, p.name as pet from owner o left join pet p on p.owner = o.id where p.age > 2 order by 1, 2;
--> name | pet
--> "Ada" | "Rex"
--> "Ada" | "Tom"
select o.name, p.name as pet from owner o left join pet p on p.owner = o.id and o.city = 'Lima' order by 1, 2;
--> name | pet
--> "Ada" | NULL
--> "Ben" | "Bo"
--> "Cy" | NULL
--> "Di" | NULL
select o.name from owner o left join pet p on p.owner = o.id where p.id is null order by 1;
--> name
--> "Cy"
--> "Di"

-- Joins with no equality.
select o.id, p.age from owner o full join pet p on p.age < o.id - 1 order by 1, 2;
--> id | age
--> NULL | NULL
--> NULL | 3
--> NULL | 5
--> NULL | 9
--> 1 | NULL
--> 2 | NULL
--> 3 | 1
--> 4 | 1
select o.id, p.id as pet from owner o full join pet p on false where o.id = 1 or p.id = 1 order by 1, 2;
--> id | pet
--> NULL | 1
--> 1 | NULL

-- A constant from the far side of an outer join is null where there is no match.
select o.name, k.one from owner o left join (select distinct owner, 1 as one from pet) k on k.owner = o.id
    order by 1;
--> name | one
--> "Ada" | 1
--> "Ben" | 1
--> "Cy" | NULL
--> "Di" | NULL

-- "using" merges its columns.
select id, owner.name, pet.name as pet from owner full join pet using (id) where id > 3 order by id;
--> id | name | pet
--> 4 | "Di" | "Stray"
--> 5 | NULL | "Lost"
select count(*) as matches from owner natural join pet;
--> matches
--> 0

-- Keys of different number types meet by value.
create table weight (kilos double, label text);
insert into weight values (3.0, 'three'), (3.5, 'between'), (-0.0, 'zero');
select p.name, w.label from pet p join weight w on w.kilos = p.age order by 1;
--> name | label
--> "Rex" | "three"
select p.name, w.label from pet p join weight w on w.kilos = p.age - 1 order by 1;
--> name | label
--> "Bo" | "zero"

-- The answers are the same through an index, and with no memory to speak of.
create index pet_owner on pet (owner);
select o.name, p.name as pet from owner o left join pet p on p.owner = o.id and p.age > 2 order by 1, 2;
--> name | pet
--> "Ada" | "Rex"
--> "Ada" | "Tom"
--> "Ben" | NULL
--> "Cy" | NULL
--> "Di" | NULL
set memory_budget = '64KB';
select count(*) as total, count(a.n) as lefts, count(b.n) as rights
    from generate_series(1, 9000) a(n) full join generate_series(6001, 20000) b(n) on a.n = b.n;
--> total | lefts | rights
--> 20000 | 9000 | 14000
select count(*) as total, sum(b.n) as sum
    from generate_series(1, 3) a(n) join generate_series(1, 9000) b(n) on a.n = b.n / 100000 + 1;
--> total | sum
--> 9000 | 40504500
