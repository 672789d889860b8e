-- The 22 business questions of the TPC-H benchmark. Every order is total, so that two engines' rows can be compared.

-- 1. Pricing summary
select l_returnflag, l_linestatus, sum(l_quantity), sum(l_extendedprice), sum(l_extendedprice * (1 - l_discount)),
       sum(l_extendedprice * (1 - l_discount) * (1 + l_tax)), avg(l_quantity), avg(l_extendedprice), avg(l_discount),
       count(*)
from lineitem
where l_shipdate <= date '1998-12-01' - interval '90' day
group by l_returnflag, l_linestatus
order by 1, 2;

-- 2. Minimum cost supplier
select s_acctbal, s_name, n_name, p_partkey, p_mfgr, s_address, s_phone, s_comment
from part, partsupp, supplier, nation, region
where ps_partkey = p_partkey and s_suppkey = ps_suppkey and n_nationkey = s_nationkey and r_regionkey = n_regionkey
  and p_size = 15 and p_type like '%BRASS' and r_name = 'EUROPE'
  and ps_supplycost = (
      select min(offer.ps_supplycost)
      from partsupp offer, supplier s, nation n, region r
      where offer.ps_partkey = p_partkey and s.s_suppkey = offer.ps_suppkey and n.n_nationkey = s.s_nationkey
        and r.r_regionkey = n.n_regionkey and r.r_name = 'EUROPE')
order by s_acctbal desc, n_name, s_name, p_partkey
limit 100;

-- 3. Shipping priority
select l_orderkey, sum(l_extendedprice * (1 - l_discount)) as revenue, o_orderdate, o_shippriority
from customer join orders on o_custkey = c_custkey join lineitem on l_orderkey = o_orderkey
where c_mktsegment = 'BUILDING' and o_orderdate < date '1995-03-15' and l_shipdate > date '1995-03-15'
group by l_orderkey, o_orderdate, o_shippriority
order by revenue desc, o_orderdate, l_orderkey
limit 10;

-- 4. Order priority checking
select o_orderpriority, count(*)
from orders
where o_orderdate >= date '1993-07-01' and o_orderdate < date '1993-07-01' + interval '3' month
  and exists (select * from lineitem where l_orderkey = o_orderkey and l_commitdate < l_receiptdate)
group by o_orderpriority
order by 1;

-- 5. Local supplier volume
select n_name, sum(l_extendedprice * (1 - l_discount)) as revenue
from region, nation, supplier, customer, orders, lineitem
where n_regionkey = r_regionkey and s_nationkey = n_nationkey and c_nationkey = s_nationkey and o_custkey = c_custkey
  and l_orderkey = o_orderkey and l_suppkey = s_suppkey and r_name = 'ASIA'
  and o_orderdate >= date '1994-01-01' and o_orderdate < date '1994-01-01' + interval '1' year
group by n_name
order by revenue desc, n_name;

-- 6. Forecasting revenue change
select sum(l_extendedprice * l_discount)
from lineitem
where l_shipdate >= date '1994-01-01' and l_shipdate < date '1994-01-01' + interval '1' year
  and l_discount between 0.05 and 0.07 and l_quantity < 24;

-- 7. Volume shipping
select seller, buyer, shipped_in, sum(volume)
from (select origin.n_name as seller, destination.n_name as buyer, extract(year from l_shipdate) as shipped_in,
             l_extendedprice * (1 - l_discount) as volume
      from lineitem, supplier, orders, customer, nation origin, nation destination
      where s_suppkey = l_suppkey and o_orderkey = l_orderkey and c_custkey = o_custkey
        and origin.n_nationkey = s_nationkey and destination.n_nationkey = c_nationkey
        and (origin.n_name = 'FRANCE' and destination.n_name = 'GERMANY'
             or origin.n_name = 'GERMANY' and destination.n_name = 'FRANCE')
        and l_shipdate between date '1995-01-01' and date '1996-12-31') shipments
group by seller, buyer, shipped_in
order by 1, 2, 3;

-- 8. National market share
select ordered_in, sum(case when seller = 'BRAZIL' then volume else 0 end) / sum(volume)
from (select extract(year from o_orderdate) as ordered_in, l_extendedprice * (1 - l_discount) as volume,
             origin.n_name as seller
      from part, lineitem, supplier, orders, customer, nation origin, nation destination, region
      where l_partkey = p_partkey and s_suppkey = l_suppkey and o_orderkey = l_orderkey and c_custkey = o_custkey
        and origin.n_nationkey = s_nationkey and destination.n_nationkey = c_nationkey
        and r_regionkey = destination.n_regionkey and r_name = 'AMERICA' and p_type = 'ECONOMY ANODIZED STEEL'
        and o_orderdate between date '1995-01-01' and date '1996-12-31') sales
group by ordered_in
order by 1;

-- 9. Product type profit
select n_name, extract(year from o_orderdate) as ordered_in,
       sum(l_extendedprice * (1 - l_discount) - ps_supplycost * l_quantity)
from part, lineitem, partsupp, supplier, orders, nation
where l_partkey = p_partkey and ps_partkey = l_partkey and ps_suppkey = l_suppkey and s_suppkey = l_suppkey
  and o_orderkey = l_orderkey and n_nationkey = s_nationkey and p_name like '%green%'
group by n_name, ordered_in
order by n_name, ordered_in desc;

-- 10. Returned items
select c_custkey, c_name, sum(l_extendedprice * (1 - l_discount)) as lost, c_acctbal, n_name, c_address, c_phone,
       c_comment
from orders, lineitem, customer, nation
where l_orderkey = o_orderkey and c_custkey = o_custkey and n_nationkey = c_nationkey and l_returnflag = 'R'
  and o_orderdate >= date '1993-10-01' and o_orderdate < date '1993-10-01' + interval '3' month
group by c_custkey, c_name, c_acctbal, c_phone, n_name, c_address, c_comment
order by lost desc, c_custkey
limit 20;

-- 11. Important stock
select ps_partkey, sum(ps_supplycost * ps_availqty) as worth
from partsupp, supplier, nation
where s_suppkey = ps_suppkey and n_nationkey = s_nationkey and n_name = 'GERMANY'
group by ps_partkey
having sum(ps_supplycost * ps_availqty) > (
    select 0.001 * sum(ps_supplycost * ps_availqty)
    from partsupp, supplier, nation
    where s_suppkey = ps_suppkey and n_nationkey = s_nationkey and n_name = 'GERMANY')
order by worth desc, ps_partkey;

-- 12. Shipping modes and order priority
select l_shipmode, sum(case when o_orderpriority in ('1-URGENT', '2-HIGH') then 1 else 0 end),
       sum(case when o_orderpriority not in ('1-URGENT', '2-HIGH') then 1 else 0 end)
from lineitem join orders on o_orderkey = l_orderkey
where l_shipmode in ('MAIL', 'SHIP') and l_shipdate < l_commitdate and l_commitdate < l_receiptdate
  and l_receiptdate >= date '1994-01-01' and l_receiptdate < date '1994-01-01' + interval '1' year
group by l_shipmode
order by 1;

-- 13. Customer distribution
select placed, count(*) as customers
from (select count(o_orderkey) as placed
      from customer left join orders on o_custkey = c_custkey and o_comment not like '%special%requests%'
      group by c_custkey) per_customer
group by placed
order by customers desc, placed desc;

-- 14. Promotion effect
select 100.00 * sum(case when p_type like 'PROMO%' then l_extendedprice * (1 - l_discount) else 0 end)
       / sum(l_extendedprice * (1 - l_discount))
from lineitem join part on p_partkey = l_partkey
where l_shipdate >= date '1995-09-01' and l_shipdate < date '1995-09-01' + interval '1' month;

-- 15. Top supplier
with takings as (
    select l_suppkey as seller, sum(l_extendedprice * (1 - l_discount)) as total
    from lineitem
    where l_shipdate >= date '1996-01-01' and l_shipdate < date '1996-01-01' + interval '3' month
    group by l_suppkey)
select s_suppkey, s_name, s_address, s_phone, total
from supplier join takings on seller = s_suppkey
where total = (select max(total) from takings)
order by s_suppkey;

-- 16. Parts and their suppliers
select p_brand, p_type, p_size, count(distinct ps_suppkey) as suppliers
from part join partsupp on ps_partkey = p_partkey
where p_brand <> 'Brand#45' and p_type not like 'MEDIUM POLISHED%' and p_size in (3, 9, 14, 19, 23, 36, 45, 49)
  and ps_suppkey not in (select s_suppkey from supplier where s_comment like '%Customer%Complaints%')
group by p_brand, p_type, p_size
order by suppliers desc, p_brand, p_type, p_size;

-- 17. Revenue from small orders
select sum(l_extendedprice) / 7.0
from part join lineitem on l_partkey = p_partkey
where p_brand = 'Brand#44' and p_container = 'WRAP PKG'
  and l_quantity < (select 0.2 * avg(other.l_quantity) from lineitem other where other.l_partkey = p_partkey);

-- 18. Large volume customers
select c_name, c_custkey, o_orderkey, o_orderdate, o_totalprice, sum(l_quantity)
from customer join orders on o_custkey = c_custkey join lineitem on l_orderkey = o_orderkey
where o_orderkey in (select l_orderkey from lineitem group by l_orderkey having sum(l_quantity) > 300)
group by c_name, c_custkey, o_orderkey, o_orderdate, o_totalprice
order by o_totalprice desc, o_orderdate, o_orderkey
limit 100;

-- 19. Discounted revenue
select sum(l_extendedprice * (1 - l_discount))
from lineitem, part
where p_partkey = l_partkey and p_brand = 'Brand#12' and p_container in ('SM CASE', 'SM BOX', 'SM PACK', 'SM PKG')
      and l_quantity between 1 and 11 and p_size between 1 and 5
      and l_shipmode in ('AIR', 'AIR REG') and l_shipinstruct = 'DELIVER IN PERSON'
   or p_partkey = l_partkey and p_brand = 'Brand#23' and p_container in ('MED BAG', 'MED BOX', 'MED PKG', 'MED PACK')
      and l_quantity between 10 and 20 and p_size between 1 and 10
      and l_shipmode in ('AIR', 'AIR REG') and l_shipinstruct = 'DELIVER IN PERSON'
   or p_partkey = l_partkey and p_brand = 'Brand#34' and p_container in ('LG CASE', 'LG BOX', 'LG PACK', 'LG PKG')
      and l_quantity between 20 and 30 and p_size between 1 and 15
      and l_shipmode in ('AIR', 'AIR REG') and l_shipinstruct = 'DELIVER IN PERSON';

-- 20. Potential part promotion
select s_name, s_address
from supplier join nation on n_nationkey = s_nationkey
where n_name = 'CANADA' and s_suppkey in (
    select ps_suppkey
    from partsupp
    where ps_partkey in (select p_partkey from part where p_name like 'forest%')
      and ps_availqty > (
          select 0.5 * sum(l_quantity)
          from lineitem
          where l_partkey = ps_partkey and l_suppkey = ps_suppkey
            and l_shipdate >= date '1994-01-01' and l_shipdate < date '1994-01-01' + interval '1' year))
order by s_name;

-- 21. Suppliers who kept orders waiting
select s_name, count(*) as waited
from nation, supplier, lineitem late, orders
where s_nationkey = n_nationkey and late.l_suppkey = s_suppkey and o_orderkey = late.l_orderkey
  and n_name = 'SAUDI ARABIA' and o_orderstatus = 'F' and late.l_receiptdate > late.l_commitdate
  and exists (select * from lineitem other where other.l_orderkey = late.l_orderkey and other.l_suppkey <> late.l_suppkey)
  and not exists (
      select * from lineitem other
      where other.l_orderkey = late.l_orderkey and other.l_suppkey <> late.l_suppkey
        and other.l_receiptdate > other.l_commitdate)
group by s_name
order by waited desc, s_name
limit 100;

-- 22. Global sales opportunity
select country, count(*), sum(c_acctbal)
from (select substring(c_phone from 1 for 2) as country, c_acctbal
      from customer
      where substring(c_phone from 1 for 2) in ('13', '17', '18', '23', '29', '30', '31')
        and c_acctbal > (
            select avg(c_acctbal) from customer
            where c_acctbal > 0.00 and substring(c_phone from 1 for 2) in ('13', '17', '18', '23', '29', '30', '31'))
        and not exists (select * from orders where o_custkey = c_custkey)) idle
group by country
order by 1;
