-- Integers are 64-bit, and division truncates.
select 7 + 2 as a, 7 - 9 as b, 7 * 2 as c, 7 / 2 as d, -7 / 2 as e, -7 % 2 as f, 7 % -2 as g;
--> a | b | c | d | e | f | g
--> 9 | -2 | 14 | 3 | -3 | -1 | 1
select 2147483647 + 1 as a, -9223372036854775807 - 1 as b, (-9223372036854775807 - 1) % -1 as c;
--> a | b | c
--> 2147483648 | -9223372036854775808 | 0
select 9223372036854775807 + 1;
--> error 22003: 9223372036854775807 + 1 is out of range for bigint
select 4294967296 * 4294967296;
--> error 22003: 4294967296 * 4294967296 is out of range for bigint
select (-9223372036854775807 - 1) / -1;
--> error 22003: -9223372036854775808 / -1 is out of range for bigint
select -(-9223372036854775807 - 1);
--> error 22003: -(-9223372036854775808) is out of range for bigint
select 1 / 0;
--> error 22012: division by zero
select 1 % 0;
--> error 22012: division by zero

-- Decimals are exact, on both sides of 18 digits.
select 0.1 + 0.2 as a, 1.50 * 1.5 as b, 1 - 0.001 as c, 7.5 % 2 as d, -7.5 % 2 as e;
--> a | b | c | d | e
--> 0.3 | 2.250 | 0.999 | 1.5 | -1.5
select 1.0 / 3 as a, 10.0 / 4 as b, 100000.0 / 3 as c, 0.00001 / 7 as d, 0.0 / 5 as e;
--> a | b | c | d | e
--> 0.33333333333333333333 | 2.5000000000000000 | 33333.333333333333 | 0.000001428571428571428571 | 0.00000000000000000000
select 999999999999999999.0 + 0.01 as a, 99999999999.99 * 99999999999.99 as b, 9223372036854775807 + 1.0 as c;
--> a | b | c
--> 999999999999999999.01 | 9999999999998000000000.0001 | 9223372036854775808.0
select 1.0 / 0;
--> error 22012: division by zero
select 1.5 % 0.0;
--> error 22012: division by zero
select cast(repeat('9', 600) as decimal) * cast(repeat('9', 600) as decimal);
--> error 54000: the number of digits in a decimal is over the limit of 1000

-- Doubles print the fewest digits that read back, and overflow is an error.
select 0.1::float + 0.2 as a, 3::float as b, 1e15::float as c, 1::float / 100000 as d, 2 ^ 10 as e;
--> a | b | c | d | e
--> 0.30000000000000004 | 3.0 | 1e+15 | 1e-05 | 1024.0
select 1e308::float * 10;
--> error 22003: 1e+308 * 10.0 is out of range for double
select 1::float / 0;
--> error 22012: division by zero
select 'infinity'::float + 1 as a, 'nan'::float > 1e308::float as b, -0.0::float = 0 as c;
--> a | b | c
--> Infinity | true | true

-- Nulls go anywhere, and unary plus takes any type.
select null + 1 as a, -null as b, null * null as c, null / 0 as d, +'text' as e, -null = 'text' as f;
--> a | b | c | d | e | f
--> NULL | NULL | NULL | NULL | "text" | NULL

-- Strings are not numbers, unless ansi is on.
select '5' + 1;
--> error 42883: there is no operator text + integer
--> hint: write a string in quotes and a number without them, or use a cast
select '5' * 2;
--> error 42883: there is no operator text * integer
--> hint: write a string in quotes and a number without them, or use a cast
select 'a' + 'b';
--> error 42883: there is no operator text + text
--> hint: strings are joined by ||
select true + 1;
--> error 42883: there is no operator boolean + integer
--> hint: a boolean is written true or false
set ansi = on;
select '5' + 1 as a, '1.5' * 2.0 as b, 5 = '5' as c, true = 'yes' as d, abs('-1.5') as e;
--> a | b | c | d | e
--> 6 | 3.00 | true | true | 1.5
select 'five' + 1;
--> error 22P02: 'five' is not a valid integer
select '1.5' + 1;
--> error 22P02: '1.5' is not a valid integer
set ansi = off;

select abs(-3) as a, abs(-1.50) as b, sign(-2.5) as c, mod(7, 4) as d, div(7.5, 2) as e, gcd(12, -18) as f, lcm(4, 6) as g;
--> a | b | c | d | e | f | g
--> 3 | 1.50 | -1 | 3 | 3 | 6 | 12
select round(2.5) as a, round(-2.5) as b, round(2.5::float) as c, round(1.005, 2) as d, round(1250, -2) as e, round(1.5, 3) as f;
--> a | b | c | d | e | f
--> 3 | -3 | 3.0 | 1.01 | 1300 | 1.500
select round(2.675::float, 2) as a, trunc(2.79::float, 1) as b;
--> a | b
--> 2.68 | 2.7
select floor(-1.5) as a, ceil(-1.5) as b, trunc(-1.59, 1) as c, floor(7) as d, ceiling(1.2::float) as e, round(5.5, -2000000000) as f;
--> a | b | c | d | e | f
--> -2 | -1 | -1.5 | 7 | 2.0 | 0
select sqrt(16) as a, cbrt(27) as b, power(2, -1) as c, exp(0) as d, ln(1) as e, log(1000) as f, log(2, 8) as g;
--> a | b | c | d | e | f | g
--> 4.0 | 3.0 | 0.5 | 1.0 | 0.0 | 3.0 | 3.0
select degrees(pi()) as a, sin(0) as b, atan2(0, 1) as c, factorial(21) as d, random() < 1 as e;
--> a | b | c | d | e
--> 180.0 | 0.0 | 0.0 | 51090942171709440000 | true
select sqrt(-1);
--> error 22023: sqrt is not defined for -1.0
select ln(0);
--> error 22023: a logarithm is not defined for 0.0
select power(0, -1);
--> error 22023: 0.0 to the power -1.0 is not defined
select power(10, 400);
--> error 22003: power(10.0, 400.0) is out of range
select exp(1000);
--> error 22003: exp(1000.0) is out of range
select factorial(1000000000000);
--> error 54000: the number of digits in a decimal is over the limit of 1000
select round(1.5, 2000000000);
--> error 54000: the number of digits in a decimal is over the limit of 1000
select abs(-9223372036854775807 - 1);
--> error 22003: -(-9223372036854775808) is out of range for bigint
select abs('x');
--> error 42883: function abs does not take (text)
--> hint: it takes (integer) or (decimal) or (double)
select sqr(4);
--> error 42883: function sqr does not exist
--> hint: did you mean sqrt?
