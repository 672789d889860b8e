-- page size: 250
create table t (id integer primary key, letter varchar(20)) with (order = 4);
.tree t
--> level 1 of 1: 1 leaf
-->   p2[]
.tree t --json
--> {"keys":[]}
create index by_letter on t (letter) with (order = 4, layout = textbook);
insert into t values (5, 'E'), (1, 'A'), (9, 'I'), (3, 'C'), (7, 'G'), (2, 'A'), (8, 'H'), (4, 'D'), (6, null), (12, 'a "b" | <c>'), (10, 'J'), (11, 'K'), (13, 'L');
.tree t
--> level 1 of 3: 1 internal node
-->   p2[8]
--> level 2 of 3: 2 internal nodes
-->   p26[3 | 5]  p27[10 | 12]
--> level 3 of 3: 6 leaves
-->   p11[1 | 2]  p20[3 | 4]  p12[5 | 6 | 7]  p17[8 | 9]  p25[10 | 11]  p33[12 | 13]
.tree BY_LETTER
--> level 1 of 3: 1 internal node
-->   p6["H"]
--> level 2 of 3: 2 internal nodes
-->   p30["C" | "E"]  p31["J" | "L"]
--> level 3 of 3: 6 leaves
-->   p14[NULL | "A"]  p23["C" | "D"]  p15["E" | "G"]  p19["H" | "I"]  p29["J" | "K"]
-->   p35["L" | "a "b" | <c>"]
.tree t --levels 1
--> level 1 of 3: 1 internal node
-->   p2[8]
.tree by_letter --json
--> {"keys":["H"],"children":[
-->   {"keys":["C","E"],"children":[
-->     {"keys":["NULL:[(7,8)]","A:[(7,1),(7,5)]"]},
-->     {"keys":["C:[(7,3)]","D:[(7,7)]"]},
-->     {"keys":["E:[(7,0)]","G:[(7,4)]"]}
-->   ]},
-->   {"keys":["J","L"],"children":[
-->     {"keys":["H:[(7,6)]","I:[(7,2)]"]},
-->     {"keys":["J:[(7,10)]","K:[(7,11)]"]},
-->     {"keys":["L:[(7,12)]","a \"b\" | <c>:[(7,9)]"]}
-->   ]}
--> ]}
.tree by_letter --dot
--> digraph tree {
-->   node [shape=plain];
-->   p6 [label=<<table border="0" cellborder="1" cellspacing="0"><tr><td port="c0"> </td><td>H</td><td port="c1"> </td></tr></table>>];
-->   p6:c0 -> p30;
-->   p30 [label=<<table border="0" cellborder="1" cellspacing="0"><tr><td port="c0"> </td><td>C</td><td port="c1"> </td><td>E</td><td port="c2"> </td></tr></table>>];
-->   p30:c0 -> p14;
-->   p14 [label=<<table border="0" cellborder="1" cellspacing="0"><tr><td port="k0">NULL</td><td port="k1">A</td></tr></table>>];
-->   p14 -> p23 [style=dashed, constraint=false];
-->   p14:k0 -> p22;
-->   p22 [shape=box, style=rounded, label="1 pointer"];
-->   p14:k1 -> p9;
-->   p9 [shape=box, style=rounded, label="2 pointers"];
-->   p30:c1 -> p23;
-->   p23 [label=<<table border="0" cellborder="1" cellspacing="0"><tr><td port="k0">C</td><td port="k1">D</td></tr></table>>];
-->   p23 -> p15 [style=dashed, constraint=false];
-->   p23:k0 -> p13;
-->   p13 [shape=box, style=rounded, label="1 pointer"];
-->   p23:k1 -> p21;
-->   p21 [shape=box, style=rounded, label="1 pointer"];
-->   p30:c2 -> p15;
-->   p15 [label=<<table border="0" cellborder="1" cellspacing="0"><tr><td port="k0">E</td><td port="k1">G</td></tr></table>>];
-->   p15 -> p19 [style=dashed, constraint=false];
-->   p15:k0 -> p8;
-->   p8 [shape=box, style=rounded, label="1 pointer"];
-->   p15:k1 -> p16;
-->   p16 [shape=box, style=rounded, label="1 pointer"];
-->   p6:c1 -> p31;
-->   p31 [label=<<table border="0" cellborder="1" cellspacing="0"><tr><td port="c0"> </td><td>J</td><td port="c1"> </td><td>L</td><td port="c2"> </td></tr></table>>];
-->   p31:c0 -> p19;
-->   p19 [label=<<table border="0" cellborder="1" cellspacing="0"><tr><td port="k0">H</td><td port="k1">I</td></tr></table>>];
-->   p19 -> p29 [style=dashed, constraint=false];
-->   p19:k0 -> p18;
-->   p18 [shape=box, style=rounded, label="1 pointer"];
-->   p19:k1 -> p10;
-->   p10 [shape=box, style=rounded, label="1 pointer"];
-->   p31:c1 -> p29;
-->   p29 [label=<<table border="0" cellborder="1" cellspacing="0"><tr><td port="k0">J</td><td port="k1">K</td></tr></table>>];
-->   p29 -> p35 [style=dashed, constraint=false];
-->   p29:k0 -> p28;
-->   p28 [shape=box, style=rounded, label="1 pointer"];
-->   p29:k1 -> p32;
-->   p32 [shape=box, style=rounded, label="1 pointer"];
-->   p31:c2 -> p35;
-->   p35 [label=<<table border="0" cellborder="1" cellspacing="0"><tr><td port="k0">L</td><td port="k1">a "b" | &lt;c&gt;</td></tr></table>>];
-->   p35:k0 -> p34;
-->   p34 [shape=box, style=rounded, label="1 pointer"];
-->   p35:k1 -> p24;
-->   p24 [shape=box, style=rounded, label="1 pointer"];
--> }
.tree t --dot --levels 1
--> digraph tree {
-->   node [shape=plain];
-->   p2 [label=<<table border="0" cellborder="1" cellspacing="0"><tr><td port="c0"> </td><td>8</td><td port="c1"> </td></tr></table>>];
--> }
.stats by_letter
--> index by_letter on t (letter)
-->   order            4
-->   height           3
-->   nodes            9
-->   separators       5
-->   keys             12
-->   entries          13
-->   internal pages   3 (fill: least 33%, mean 56%, greatest 67%)
-->   leaf pages       6 (fill: least 67%, mean 67%, greatest 67%)
-->   bucket pages     12 (fill: least 3%, mean 4%, greatest 7%)
-->   bytes            5250
.stats t
--> table t
-->   rows             13
-->   data pages       1
-->   overflow pages   0
-->   bytes            250
--> index t_pkey on t (id)
-->   order            4
-->   height           3
-->   nodes            9
-->   separators       5
-->   keys             13
-->   entries          13
-->   internal pages   3 (fill: least 33%, mean 56%, greatest 67%)
-->   leaf pages       6 (fill: least 67%, mean 72%, greatest 100%)
-->   bucket pages     0
-->   bytes            2250
.stats
--> database
-->   page size        250
-->   pages            36
-->   free pages       0
-->   bytes            9000
--> table t: 13 rows in 1 data page
-->   index t_pkey: height 3, 13 keys in 9 pages
-->   index by_letter: height 3, 12 keys in 21 pages

-- A long level and a large node lose their middles.
create table big (a integer, b date);
insert into big select n, date '2000-01-01' + n from generate_series(1, 1500) as s (n);
.tree big
--> level 1 of 3: 1 internal node
-->   p37[633 | 1258]
--> level 2 of 3: 3 internal nodes
-->   p105[29 | 57 | 83 | ... 18 more ... | 558 | 583 | 608]
-->   p106[658 | 683 | 708 | ... 18 more ... | 1183 | 1208 | 1233]
-->   p171[1283 | 1308 | 1333 | ... 3 more ... | 1433 | 1458 | 1483]
--> level 3 of 3: 60 leaves
-->   p40[1 | 2 | 3 | ... 22 more ... | 26 | 27 | 28]
-->   p41[29 | 30 | 31 | ... 22 more ... | 54 | 55 | 56]
-->   p43[57 | 58 | 59 | ... 20 more ... | 80 | 81 | 82]
-->   p46[83 | 84 | 85 | ... 19 more ... | 105 | 106 | 107]
-->   p48[108 | 109 | 110 | ... 19 more ... | 130 | 131 | 132]
-->   p51[133 | 134 | 135 | ... 19 more ... | 155 | 156 | 157]
-->   p53[158 | 159 | 160 | ... 19 more ... | 180 | 181 | 182]
-->   p56[183 | 184 | 185 | ... 19 more ... | 205 | 206 | 207]
-->   p58[208 | 209 | 210 | ... 19 more ... | 230 | 231 | 232]
-->   p61[233 | 234 | 235 | ... 19 more ... | 255 | 256 | 257]
-->   p63[258 | 259 | 260 | ... 19 more ... | 280 | 281 | 282]
-->   p66[283 | 284 | 285 | ... 19 more ... | 305 | 306 | 307]
-->   p68[308 | 309 | 310 | ... 19 more ... | 330 | 331 | 332]
-->   p71[333 | 334 | 335 | ... 19 more ... | 355 | 356 | 357]
-->   p74[358 | 359 | 360 | ... 19 more ... | 380 | 381 | 382]
-->   p76[383 | 384 | 385 | ... 19 more ... | 405 | 406 | 407]  ... 28 more ...
-->   p152[1108 | 1109 | 1110 | ... 19 more ... | 1130 | 1131 | 1132]
-->   p155[1133 | 1134 | 1135 | ... 19 more ... | 1155 | 1156 | 1157]
-->   p158[1158 | 1159 | 1160 | ... 19 more ... | 1180 | 1181 | 1182]
-->   p160[1183 | 1184 | 1185 | ... 19 more ... | 1205 | 1206 | 1207]
-->   p163[1208 | 1209 | 1210 | ... 19 more ... | 1230 | 1231 | 1232]
-->   p165[1233 | 1234 | 1235 | ... 19 more ... | 1255 | 1256 | 1257]
-->   p168[1258 | 1259 | 1260 | ... 19 more ... | 1280 | 1281 | 1282]
-->   p170[1283 | 1284 | 1285 | ... 19 more ... | 1305 | 1306 | 1307]
-->   p174[1308 | 1309 | 1310 | ... 19 more ... | 1330 | 1331 | 1332]
-->   p177[1333 | 1334 | 1335 | ... 19 more ... | 1355 | 1356 | 1357]
-->   p179[1358 | 1359 | 1360 | ... 19 more ... | 1380 | 1381 | 1382]
-->   p182[1383 | 1384 | 1385 | ... 19 more ... | 1405 | 1406 | 1407]
-->   p184[1408 | 1409 | 1410 | ... 19 more ... | 1430 | 1431 | 1432]
-->   p187[1433 | 1434 | 1435 | ... 19 more ... | 1455 | 1456 | 1457]
-->   p189[1458 | 1459 | 1460 | ... 19 more ... | 1480 | 1481 | 1482]
-->   p192[1483 | 1484 | 1485 | ... 12 more ... | 1498 | 1499 | 1500]
.tree big --all --levels 2
--> level 1 of 3: 1 internal node
-->   p37[633 | 1258]
--> level 2 of 3: 3 internal nodes
-->   p105[29 | 57 | 83 | 108 | 133 | 158 | 183 | 208 | 233 | 258 | 283 | 308 | 333 | 358 | 383 | 408 | 433 | 458 | 483 | 508 | 533 | 558 | 583 | 608]
-->   p106[658 | 683 | 708 | 733 | 758 | 783 | 808 | 833 | 858 | 883 | 908 | 933 | 958 | 983 | 1008 | 1033 | 1058 | 1083 | 1108 | 1133 | 1158 | 1183 | 1208 | 1233]
-->   p171[1283 | 1308 | 1333 | 1358 | 1383 | 1408 | 1433 | 1458 | 1483]
create index big_both on big (b desc, a);
.tree big_both --levels 1
--> level 1 of 3: 1 internal node
-->   p194[(2003-02-13, 1139) | (2002-02-17, 778) | (2001-02-21, 417) | (2000-02-26, 56)]

.tree by_leter
--> error 42704: there is no index or table by_leter
--> hint: did you mean by_letter?
.tree
--> error 42601: too few arguments for .tree
--> hint: usage: .tree INDEX [OPTION...]
.tree t --levels 0
--> error 42601: .tree needs a whole number from 1 to 999999999, not 0
--> hint: usage: .tree INDEX [OPTION...]
.tree t --levels
--> error 42601: --levels needs a number
--> hint: usage: .tree INDEX [OPTION...]
.tree t --svg
--> error 42601: .tree has no option --svg
--> hint: the options are --levels N, --all, --json and --dot
.tree t --json --dot
--> error 42601: --json goes with neither --dot nor --levels
--> hint: usage: .tree INDEX [OPTION...]
create view v as select 1 as one;
.tree v
--> error 42809: v is a view, not a table
.stats nothing
--> error 42704: there is no index or table nothing
