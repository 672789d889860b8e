-- page size: 120
create table t (id integer primary key, body text) with (order = 3);
create index by_body on t (body) with (layout = textbook);
insert into t values (2, 'two'), (1, 'one'), (3, 'two'), (4, repeat('long ', 30));
.page 1
--> page 1: table header page of table t, 61 of 120 bytes in use
--> offset  bytes  field               value
-->      0      1  kind                table header
-->      1      7  free
-->      8      8  first page          7
-->     16      8  last page           7
-->     24      8  pages               1
-->     32      8  rows                4
-->     40      8  changes             4
-->     48      8  last row number     0
-->     56      8  identity            0
-->     64     52  free
-->    116      4  checksum            7af6445b
.page 2
--> page 2: internal page of index t_pkey, 24 of 120 bytes in use
--> offset  bytes  field               value
-->      0      1  kind                internal
-->      1      1  level               1
-->      2      2  count               1
-->      4      2  heap                110
-->      6      2  garbage             0
-->      8      4  child 0             10
-->     12      4  free
-->     16      2  slot 0              110
-->     18     92  free
-->    110      1  tag 0               single, key length 1
-->    111      1  key 0               3
-->    112      4  child 1             11
-->    116      4  checksum            885c3a74
.page 3
--> page 3: table header page of the catalog, 61 of 120 bytes in use
--> offset  bytes  field               value
-->      0      1  kind                table header
-->      1      7  free
-->      8      8  first page          5
-->     16      8  last page           5
-->     24      8  pages               1
-->     32      8  rows                1
-->     40      8  changes             3
-->     48      8  last row number     0
-->     56      8  identity            0
-->     64     52  free
-->    116      4  checksum            1c52201a
.page 7
--> page 7: data page of table t, 111 of 120 bytes in use
--> offset  bytes  field               value
-->      0      1  kind                data
-->      1      2  rows                4
-->      3      2  slots               4
-->      5      2  heap                40
-->      7      4  previous page       none
-->     11      4  next page           none
-->     15      2  slot 0              109
-->     17      2  slot 1              102
-->     19      2  slot 2              95
-->     21      2  slot 3              40
-->     23      8  key order           [1, 0, 2, 3]
-->     31      9  free
-->     40     55  record 3            (4, "long long long long long long long long ...")
-->     95      7  record 2            (3, "two")
-->    102      7  record 1            (1, "one")
-->    109      7  record 0            (2, "two")
-->    116      4  checksum            e08ba979
.page 8
--> page 8: bucket page of index by_body, 24 of 120 bytes in use
--> offset  bytes  field               value
-->      0      8  pointer 0           <7, 0>
-->      8      8  pointer 1           <7, 2>
-->     16     96  free
-->    112      4  next bucket         none
-->    116      4  checksum            edc8b98e
.page 9
--> page 9: bucket page of index by_body, 16 of 120 bytes in use
--> offset  bytes  field               value
-->      0      8  pointer 0           <7, 1>
-->      8    104  free
-->    112      4  next bucket         none
-->    116      4  checksum            779ea205
.page 10
--> page 10: leaf page of index t_pkey, 36 of 120 bytes in use
--> offset  bytes  field               value
-->      0      1  kind                leaf
-->      1      1  level               0
-->      2      2  count               2
-->      4      2  heap                104
-->      6      2  garbage             0
-->      8      4  previous leaf       none
-->     12      4  next leaf           11
-->     16      2  slot 0              110
-->     18      2  slot 1              104
-->     20     84  free
-->    104      1  tag 1               single, key length 1
-->    105      1  key 1               2
-->    106      4  pointer 1.0         <7, 0>
-->    110      1  tag 0               single, key length 1
-->    111      1  key 0               1
-->    112      4  pointer 0.0         <7, 1>
-->    116      4  checksum            f392aeca
.page 11
--> page 11: leaf page of index t_pkey, 36 of 120 bytes in use
--> offset  bytes  field               value
-->      0      1  kind                leaf
-->      1      1  level               0
-->      2      2  count               2
-->      4      2  heap                104
-->      6      2  garbage             0
-->      8      4  previous leaf       10
-->     12      4  next leaf           none
-->     16      2  slot 0              110
-->     18      2  slot 1              104
-->     20     84  free
-->    104      1  tag 1               single, key length 1
-->    105      1  key 1               4
-->    106      4  pointer 1.0         <7, 3>
-->    110      1  tag 0               single, key length 1
-->    111      1  key 0               3
-->    112      4  pointer 0.0         <7, 2>
-->    116      4  checksum            4922737c
.page 12
--> page 12: overflow page of table t, 120 of 120 bytes in use
--> offset  bytes  field               value
-->      0      1  kind                overflow
-->      1      4  next page           none
-->      5      4  remaining           107
-->      9    107  bytes               67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e...
-->    116      4  checksum            7b4f0a53
.page 13
--> page 13: overflow page of index by_body, 120 of 120 bytes in use
--> offset  bytes  field               value
-->      0      1  kind                overflow
-->      1      4  next page           14
-->      5      4  remaining           134
-->      9    107  bytes               6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f...
-->    116      4  checksum            b7fb9f71
.page 14
--> page 14: overflow page of index by_body, 40 of 120 bytes in use
--> offset  bytes  field               value
-->      0      1  kind                overflow
-->      1      4  next page           none
-->      5      4  remaining           27
-->      9     27  bytes               206c6f6e67206c6f6e67206c6f6e67206c6f6e67206c6f6e672002
-->     36     80  free
-->    116      4  checksum            05681315
.page 15
--> page 15: bucket page of index by_body, 16 of 120 bytes in use
--> offset  bytes  field               value
-->      0      8  pointer 0           <7, 3>
-->      8    104  free
-->    112      4  next bucket         none
-->    116      4  checksum            8ff80aef
delete from t where id >= 3;
.page 11
--> page 11: free page of the free list, 4 of 120 bytes in use
--> offset  bytes  field               value
-->      0    116  free
-->    116      4  checksum            bac3e041
.page 12
--> page 12: free list page of the free list, 31 of 120 bytes in use
--> offset  bytes  field               value
-->      0      1  kind                free list
-->      1      1  free
-->      2      2  count               5
-->      4      4  next list page      none
-->      8      4  free page 0         11
-->     12      4  free page 1         10
-->     16      4  free page 2         15
-->     20      4  free page 3         13
-->     24      4  free page 4         14
-->     28     88  free
-->    116      4  checksum            7bd92d6f
.page 13
--> page 13: free page of the free list, 4 of 120 bytes in use
--> offset  bytes  field               value
-->      0    116  free
-->    116      4  checksum            b7fb9f71
.page 9999
--> error 22023: there is no page 9999
--> hint: the pages are 0 to 15
.page x
--> error 42601: .page needs a whole number from 0 to 999999999, not x
--> hint: usage: .page N
.page -1
--> error 42601: .page needs a whole number from 0 to 999999999, not -1
--> hint: usage: .page N
