-- A small university. Every name in it is made up.
--
--   ./rowan --init sample-dbs/university.sql

create table department (
    code char(4) primary key,
    name varchar(40) not null unique,
    building varchar(20) not null,
    budget decimal(10, 2) not null check (budget > 0)
);

create table instructor (
    id integer primary key,
    name varchar(40) not null,
    department char(4) not null references department (code),
    hired date not null,
    salary decimal(8, 2)
);

create table student (
    id integer primary key,
    name varchar(40) not null,
    major char(4) references department (code),
    year integer not null check (year between 1 and 4),
    advisor integer references instructor (id)
);

create table course (
    code varchar(8) primary key,
    title varchar(40) not null,
    department char(4) not null references department (code),
    credits integer not null default 3,
    instructor integer references instructor (id),
    prerequisite varchar(8) references course (code)
);

-- A null grade is a course still in progress.
create table enrollment (
    student integer references student (id) on delete cascade,
    course varchar(8) references course (code),
    term char(6) not null,
    grade double check (grade between 0 and 4),
    primary key (student, course)
);

create index student_major on student (major);
create index student_year on student (year);
create index enrollment_course on enrollment (course, grade);

insert into department values
    ('BIOL', 'Biology', 'Alder Hall', 840000),
    ('CSCI', 'Computer Science', 'Hazel Hall', 1250000),
    ('HIST', 'History', 'Linden House', 410000),
    ('MATH', 'Mathematics', 'Hazel Hall', 690000),
    ('MUSC', 'Music', 'Willow Annex', 275000);

insert into instructor values
    (1, 'Imogen Thackray', 'CSCI', '2009-08-15', 118000),
    (2, 'Tobias Okonjo', 'CSCI', '2017-01-09', 97500),
    (3, 'Marisol Etxeberri', 'MATH', '2003-08-20', 109250),
    (4, 'Henrik Valtonen', 'MATH', '2021-08-16', 78000),
    (5, 'Noor Haddadin', 'BIOL', '2012-08-13', 101000),
    (6, 'Cormac Devane', 'HIST', '1998-09-01', 94000),
    (7, 'Yuna Morisaki', 'MUSC', '2019-01-14', 71500),
    (8, 'Felix Abernathy', 'CSCI', '2024-08-19', null);

insert into course values
    ('CSCI101', 'Programming', 'CSCI', 4, 2, null),
    ('CSCI210', 'Data Structures', 'CSCI', 4, 2, 'CSCI101'),
    ('CSCI320', 'Databases', 'CSCI', 3, 1, 'CSCI210'),
    ('CSCI421', 'Database Implementation', 'CSCI', 3, 1, 'CSCI320'),
    ('MATH110', 'Calculus', 'MATH', 4, 3, null),
    ('MATH190', 'Discrete Mathematics', 'MATH', 3, 4, null),
    ('MATH251', 'Probability', 'MATH', 3, 3, 'MATH110'),
    ('BIOL100', 'Cells and Organisms', 'BIOL', 4, 5, null),
    ('BIOL305', 'Forest Ecology', 'BIOL', 3, 5, 'BIOL100'),
    ('HIST150', 'The Printed Word', 'HIST', 3, 6, null),
    ('MUSC120', 'Harmony', 'MUSC', 2, 7, null),
    ('MUSC340', 'Composing for Film', 'MUSC', 2, null, 'MUSC120');

insert into student values
    (101, 'Ada Quillfeather', 'CSCI', 4, 1),
    (102, 'Bruno Salcedo', 'CSCI', 3, 1),
    (103, 'Chiara Venturini', 'MATH', 2, 3),
    (104, 'Dmitri Halloran', 'BIOL', 4, 5),
    (105, 'Esi Boatemaa', 'CSCI', 4, 2),
    (106, 'Farid Lindqvist', null, 1, null),
    (107, 'Greta O''Rourke', 'HIST', 3, 6),
    (108, 'Hao Pemberton', 'MATH', 4, 4),
    (109, 'Inès Marchetti', 'MUSC', 2, 7),
    (110, 'Jonah Adeyemi', 'CSCI', 2, 2),
    (111, 'Kavya Strand', 'BIOL', 1, 5),
    (112, 'Lucian Ferreira', 'CSCI', 1, 8),
    (113, 'Maeve Tanabe', 'MATH', 3, 3),
    (114, 'Nikolai Brandão', null, 1, null),
    (115, 'Odile Kasprzak', 'HIST', 2, 6),
    (116, 'Pavel Nakamura', 'CSCI', 3, 1);

insert into enrollment values
    (101, 'CSCI101', '2022FA', 4.0), (101, 'CSCI210', '2023SP', 3.7), (101, 'CSCI320', '2024FA', 4.0),
    (101, 'CSCI421', '2025FA', null), (101, 'MATH190', '2023FA', 3.3),
    (102, 'CSCI101', '2023FA', 3.0), (102, 'CSCI210', '2024SP', 2.7), (102, 'CSCI320', '2025FA', null),
    (102, 'MUSC120', '2024FA', 3.7),
    (103, 'MATH110', '2024FA', 4.0), (103, 'MATH251', '2025SP', 3.7), (103, 'CSCI101', '2025FA', null),
    (104, 'BIOL100', '2022FA', 3.3), (104, 'BIOL305', '2024SP', 3.7), (104, 'MATH110', '2023SP', 2.3),
    (105, 'CSCI101', '2022FA', 3.7), (105, 'CSCI210', '2023SP', 4.0), (105, 'CSCI320', '2024SP', 3.3),
    (105, 'CSCI421', '2025SP', 3.7), (105, 'HIST150', '2023FA', 3.0),
    (106, 'HIST150', '2025FA', null), (106, 'MATH110', '2025FA', null),
    (107, 'HIST150', '2023FA', 4.0), (107, 'MUSC120', '2024SP', 3.0),
    (108, 'MATH110', '2022FA', 3.7), (108, 'MATH190', '2023SP', 4.0), (108, 'MATH251', '2023FA', 3.3),
    (108, 'CSCI101', '2024SP', 2.7),
    (109, 'MUSC120', '2024FA', 4.0), (109, 'HIST150', '2025SP', 3.3),
    (110, 'CSCI101', '2024FA', 2.3), (110, 'CSCI210', '2025FA', null), (110, 'MATH190', '2025SP', 2.0),
    (111, 'BIOL100', '2025FA', null),
    (112, 'CSCI101', '2025FA', null), (112, 'MATH110', '2025FA', null),
    (113, 'MATH110', '2023FA', 3.0), (113, 'MATH251', '2024SP', 3.3), (113, 'BIOL100', '2024FA', 3.7),
    (115, 'HIST150', '2024FA', 2.7),
    (116, 'CSCI101', '2023FA', 3.3), (116, 'CSCI210', '2024SP', 3.0), (116, 'CSCI320', '2025SP', 3.7);

-- example: One student, by primary key
-- select * from student where id = 105;

-- example: A major's students, through an index
-- select name, year from student where major = 'CSCI';

-- example: How an index serves a range
-- explain analyze select name from student where year >= 3;

-- example: Who takes Databases
-- select s.name, e.term, e.grade
-- from enrollment e join student s on s.id = e.student
-- where e.course = 'CSCI320'
-- order by s.name;

-- example: The five best grade averages
-- select s.name, round(sum(e.grade * c.credits) / sum(c.credits), 2) as average
-- from student s
-- join enrollment e on e.student = s.id
-- join course c on c.code = e.course
-- where e.grade is not null
-- group by s.id, s.name
-- order by average desc
-- limit 5;

-- example: Students with no course
-- select name from student s
-- where not exists (select 1 from enrollment e where e.student = s.id);

-- example: All that a course requires
-- with recursive needed (code) as (
--     select prerequisite from course where code = 'CSCI421'
--     union
--     select c.prerequisite from course c join needed n on c.code = n.code
-- )
-- select c.code, c.title from needed n join course c on c.code = n.code order by c.code;
