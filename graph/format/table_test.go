package format_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"larkspur/graph/format"
)

const (
	kiteRows     = "ann,bob\nann,cat\nbob,cat\ncat,dan\n"
	weightedRows = "ann,bob,2.5\nann,cat,1\nbob,cat,3\ncat,dan,0.5\n"
	numberedRows = "1 2\n1 3\n2 3\n3 4\n"
)

func with(separator, rows string) string { return strings.ReplaceAll(rows, ",", separator) }

var separatorCases = []reading{
	{"pipes", with("|", weightedRows), weighted},
	{"comma and space", with(", ", weightedRows), weighted},
	{"colons", with(":", kiteRows), kite},
	{"arrows", with(" -> ", kiteRows), kite + " | direction"},
	{"bare arrows", with("->", kiteRows), kite},
	{"weighted arrows", "ann -> bob 2.5\nann -> cat 1\nbob -> cat 3\ncat -> dan 0.5\n", weighted},
	{"dashes between long names", "New York - La Paz\nLa Paz - Rome\n", "La Paz-New York La Paz-Rome"},
	{"tabs and spaces mixed", "ann\tbob\nann cat\nbob  cat\ncat\tdan\n", kite},
	{"a tab only before the weight", "1 2\t5\n2 3\t6\n1 3\t7\n", "1-2:5 1-3:7 2-3:6"},
	{"a tab only before the weight of names", "ann bob\t2.5\nann cat\t1\nbob cat\t3\ncat dan\t0.5\n", weighted},
	{"tabs to align", "ann\t\tbob\nann\tcat\nbob\t\tcat\ncat\tdan\n", kite},
	{"trailing tabs", "ann,bob\t\nann,cat\t\nbob,cat\t\ncat,dan\t\n", kite},
	{"trailing separators", "source,target,\nann,bob,\nann,cat,\nbob,cat,\ncat,dan,\n", kite},
	{"trailing semicolons", "ann,bob;\nann,cat;\nbob,cat;\ncat,dan;\n", kite},
	{"a spreadsheet's padding in the wrong separator", "source,target;;\nann,bob;;\nann,cat;;\nbob,cat;;\ncat,dan;;\n", kite},
	{"aligned columns", "New York   La Paz   2\nLa Paz     Rome     3\nRome       New York 1\n", "!line"},
	{"well aligned columns", "New York   La Paz     2\nLa Paz     Rome       3\nRome       New York   1\n", "La Paz-New York:2 La Paz-Rome:3 New York-Rome"},
	{"commas in names between semicolons", "Lee, A;Ray, B\nRay, B;Fox, C\n", "Fox, C-Ray, B Lee, A-Ray, B"},
	{"commas in names between tabs", "Lee, A\tRay, B\nRay, B\tFox, C\n", "Fox, C-Ray, B Lee, A-Ray, B"},
	{"semicolons in a column between commas", "ann,bob,x;y\nann,cat,x;z\nbob,cat,y;z\ncat,dan,x;y\n", kite},
	{"pipes in names between commas", "sp|P1,sp|P2\nsp|P2,sp|P3\nsp|P3,sp|P1\n", "sp|P1-sp|P2 sp|P1-sp|P3 sp|P2-sp|P3"},
	{"pipes in names between spaces", "sp|P1 sp|P2\nsp|P2 sp|P3\nsp|P3 sp|P1\n", "sp|P1-sp|P2 sp|P1-sp|P3 sp|P2-sp|P3"},
	{"Markdown", "| from | to |\n|---|---|\n| ann | bob |\n| ann | cat |\n| bob | cat |\n| cat | dan |\n", kite},
	{"psql", " source | target\n--------+--------\n ann | bob\n ann | cat\n bob | cat\n cat | dan\n(4 rows)\n", kite},
	{"tuples", "('ann', 'bob')\n('ann', 'cat')\n('bob', 'cat')\n('cat', 'dan')\n", kite},
	{"pairs in brackets", "[1, 2],\n[1, 3],\n[2, 3],\n[3, 4]\n", numbered},
	{"rows pasted into one column", "\"source,target\"\n\"ann,bob\"\n\"ann,cat\"\n\"bob,cat\"\n\"cat,dan\"\n", kite},
	{"one row in another separator", kiteRows + "dan;eve\n", "!line 5"},
	{"one row in spaces", kiteRows + "dan eve\n", "!line 5"},
	{"one row in commas", with(" ", kiteRows) + "dan,eve\n", "!line 5"},
	{"names with spaces between spaces", "New York La Paz\nLa Paz San Juan\nSan Juan New York\n", "!hold spaces"},
	{"one name with a space", "ann bob\nann cat\nbob New York\ncat dan\n", "!line 3"},
	{"a last name with a space", "ann bob\nann cat\nbob cat\nNew York dan\n", "!line 4"},
	{"an unquoted comma", "source,target\nann,bob\nLee, A,bob\nann,cat\n", "!line 3"},
	{"line ends of Python on Windows", strings.ReplaceAll(kiteRows, "\n", "\r\r\n"), kite},
	{"mixed line ends", "ann,bob\rann,cat\r\nbob,cat\ncat,dan\x1a", kite},
	{"a block of Markdown", "```csv\n" + kiteRows + "```\n", kite},
	{"no-break spaces", with("\u00a0", kiteRows), kite},
	{"a value for each node", "ann,2.5\nbob,1\n", "!table of nodes"},
	{"one edge", "ann bob", "ann-bob"},
	{"one weighted edge", "ann,bob,2", "ann-bob:2"},
	{"two edges", "1 2\n2 3\n", "1-2 2-3"},
	{"one column", "ann\nbob\ncat\n", "!no edges"},
	{"nothing", " \n\n", "!no edges"},
	{"only comments", "# one\n# two\n", "!no edges"},
	{"prose", "It was the best of times, it was\nthe worst of times and it was the age\nof wisdom.\nIt was late\n", "!"},
}

var quoteCases = []reading{
	{"R's backslash", "\"a\" \"b\"\n\"6\\\" pan\" \"tea\"\n\"tea\" \"rice\"\n", "6\" pan-tea rice-tea"},
	{"a quote inside", "6\" pan,tea\ntea,12\" pan\n", "6\" pan-tea 12\" pan-tea"},
	{"a nickname first", "\"Big\" Joe,ann\nann,bob\n", "\"Big\" Joe-ann ann-bob"},
	{"single quotes", "'ann','bob'\n'ann','cat'\n'bob','cat'\n'cat','dan'\n", kite},
	{"apostrophes", "'t Hooft,O'Neil\nO'Neil,ann\n", "'t Hooft-O'Neil O'Neil-ann"},
	{"padded quotes", "\"ann\" , \"bob\"\n \"bob\", \"c,d\" \n", "ann-bob bob-c,d"},
	{"a line end in a remark", "source,target,note\nann,bob,\"one\ntwo,three\"\nbob,cat,x\n", "ann-bob bob-cat"},
	{"an open quote", "source,target\nann,bob\n\"ann,cat\nbob,cat\n", "!line 3"},
	{"two open quotes", "source,target\n\"ann,bob\nann,cat\n\"bob,cat\n", "!line 2"},
	{"the line after a long cell", "source,target,weight,note\nann,bob,1,\"a\nb\"\nbob,cat,x,\n", "!line 4"},
	{"text for Excel", "=\"007\",=\"7\"\n=\"7\",=\"8\"\n", "007-7 7-8"},
	{"invisible padding", "ann\u00a0,\u200bbob\n\ufeffbob,cat\n", "ann-bob bob-cat"},
	{"composed and decomposed", "Zoe\u0308,ann\nZoë,bob\n", "Zoë-ann Zoë-bob"},
	{"a no-break space inside", "La Paz,ann\nLa\u00a0Paz,ann\n", "La Paz-ann La\u00a0Paz-ann | spacing"},
	{"letter case", "Ann,bob\nann,bob\n", "Ann-bob ann-bob | letter case"},
	{"floats from pandas", "source,target\n1,2.0\n2,3.0\n3,\n", "1-2.0 2-3.0 3 | decimal point"},
	{"names in brackets", "[deleted],ann\nann,bob\n", "[deleted]-ann ann-bob"},
	{"names in tags", "<a>,<b>\n<b>,<c>\n", "<a>-<b> <b>-<c>"},
	{"names that start formats", "graph,dl\ndl,digraph\ngraph,digraph\n", "digraph-dl digraph-graph dl-graph"},
}

var headerCases = []reading{
	{"pandas index", ",source,target\n0,ann,bob\n1,ann,cat\n2,bob,cat\n3,cat,dan\n", kite},
	{"pandas index twice", ",Unnamed: 0,a,b\n0,0,ann,bob\n1,1,ann,cat\n2,2,bob,cat\n3,3,cat,dan\n", kite},
	{"pandas without names", "0,1\n" + kiteRows, kite},
	{"pandas without names, weighted", "0,1,2\n" + weightedRows, weighted},
	{"pandas index without names", ",0,1\n0,1,2\n1,1,3\n2,2,3\n3,3,4\n", numbered},
	{"pandas index on a triangle", ",0,1,2\n0,1,2,5\n1,1,3,6\n2,2,3,7\n", "1-2:5 1-3:6 2-3:7"},
	{"an index and no header", "0,ann,bob\n1,ann,cat\n2,bob,cat\n3,cat,dan\n", kite},
	{"an index, weights and no header", "1,ann,bob,2.5\n2,ann,cat,1\n3,bob,cat,3\n4,cat,dan,0.5\n", weighted},
	{"a printed data frame", "  source target\n0    ann    bob\n1    ann    cat\n2    bob    cat\n3    cat    dan\n", kite},
	{"write.csv", "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",1,3\n\"3\",2,3\n\"4\",3,4\n", numbered},
	{"write.table", "\"from\" \"to\"\n\"1\" 1 2\n\"2\" 1 3\n\"3\" 2 3\n\"4\" 3 4\n", numbered},
	{"write.table with V", "\"V1\" \"V2\"\n\"1\" 1 2\n\"2\" 1 3\n\"3\" 2 3\n\"4\" 3 4\n", numbered},
	{"write.table of a subset", "from to weight\n4 1 2 5\n9 1 3 6\n17 2 3 7\n20 3 4 8\n", "1-2:5 1-3:6 2-3:7 3-4:8"},
	{"write.csv2", "\"\";\"from\";\"to\";\"weight\"\n\"1\";\"ann\";\"bob\";2,5\n\"2\";\"bob\";\"cat\";1e-04\n", "ann-bob:2.5 bob-cat:0.0001"},
	{"V1 and V2", "V1,V2\n" + kiteRows, kite},
	{"V1 to V3", "V1,V2,V3\n" + weightedRows, weighted},
	{"a and b", "a,b\n" + kiteRows, kite},
	{"u v w", "u v w\n" + with(" ", weightedRows), weighted},
	{"genes", "Gene A\tGene B\tscore\n" + with("\t", weightedRows), weighted},
	{"roles", "employee,manager\n" + kiteRows, kite + " | header"},
	{"unknown words", "Kunde,Lieferant\n" + kiteRows, kite + " | header"},
	{"unknown words above numbers", "lender,borrower\n1,2\n1,3\n2,3\n3,4\n", numbered},
	{"an unknown word above weights", "lender,borrower,euros\n" + weightedRows, weighted},
	{"French", "Poids;Cible;Source\n2,5;bob;ann\n", "ann-bob:2.5"},
	{"French prepositions", "De;À\n" + with(";", kiteRows), kite},
	{"Portuguese", "Origem,Destino,Peso\n" + weightedRows, weighted},
	{"Russian", "Источник;Цель;Вес\n" + with(";", weightedRows), weighted},
	{"Chinese", "起点,终点,权重\n" + weightedRows, weighted},
	{"Japanese", "始点,終点,重み\n" + weightedRows, weighted},
	{"long names", "Edge ID,Source Node,Target Node,Edge Weight\n1,ann,bob,2\n2,bob,cat,3\n", "ann-bob:2 bob-cat:3"},
	{"long names between spaces", "Source Node Target Node\n" + with(" ", kiteRows), kite},
	{"ids and names", "source_id,source_name,target_id,target_name\n1,ann,2,bob\n2,bob,3,cat\n", "1-2 2-3"},
	{"a column called source that is no end", "gene1,gene2,source\nann,bob,db\nbob,cat,db\n", "ann-bob bob-cat"},
	{"start and end are times", "person1,person2,start,end\nann,bob,2001,2002\nbob,cat,2002,2005\n", "ann-bob bob-cat"},
	{"NodeXL", ",,Visual Properties,\nVertex 1,Vertex 2,Color,Width\nann,bob,,\nbob,cat,,\n", "ann-bob bob-cat"},
	{"Cytoscape's table", "SUID,interaction,name,selected\n1,pp,a (x) (pp) b,false\n2,pp,b (pp) c,false\n", "a (x)-b b-c"},
	{"Neo4j", ":START_ID,role,:END_ID,:TYPE\nann,x,bob,KNOWS\nbob,y,cat,KNOWS\n", "ann-bob bob-cat"},
	{"STRING", "#node1\tnode2\thomology\tcombined_score\nann\tbob\t0\t0.9\nbob\tcat\t0.1\t0.5\n", "ann-bob:0.9 bob-cat:0.5"},
	{"a header in a comment", "# weight source target\n2 1 2\n5 2 3\n", "1-2:2 2-3:5"},
	{"ties by their strength", "ego,alter,tie\nann,bob,2\nbob,cat,3\n", "ann-bob:2 bob-cat:3"},
	{"an age is no weight", "ego,alter,age\nann,bob,21\nbob,cat,30\n", "ann-bob bob-cat | not used as weights"},
	{"a year is no weight", "source,target,year\nann,bob,2001\nbob,cat,2002\n", "ann-bob bob-cat"},
	{"two columns of numbers", "source,target,calls,texts\nann,bob,2,3\nbob,cat,4,5\n", "ann-bob bob-cat | not used as weights"},
	{"times are no weights", "1 2 1082040961\n2 3 1082155839\n", "1-2 2-3 | not used as weights"},
	{"an unnamed weight", "source,target\n" + weightedRows, weighted},
	{"the weight first", "2.5,ann,bob\n1,ann,cat\n3,bob,cat\n0.5,cat,dan\n", weighted},
	{"a whole weight first", "7,ann,bob\n1,ann,cat\n3,bob,cat\n7,cat,dan\n", "ann-bob:7 ann-cat bob-cat:3 cat-dan:7"},
	{"a date first", "2020-01-05,ann,bob\n2020-01-06,ann,cat\n2020-01-07,bob,cat\n2020-01-08,cat,dan\n", kite},
	{"a kind last", "ann,bob,friend\nann,cat,work\nbob,cat,friend\ncat,dan,work\n", kite},
	{"a kind before the weight", "ann,bob,friend,2\nbob,cat,work,3\n", "ann-bob:2 bob-cat:3"},
	{"a table of nodes", "Id,Label,Age\n1,ann,30\n2,bob,41\n", "!table of nodes"},
	{"a membership table", "node,community\nann,0\nbob,1\n", "!table of nodes"},
	{"joined files", "source,target\nann,bob\nann,cat\n\ufeffsource,target\nbob,cat\ncat,dan\n", kite + " | repeating the header"},
	{"a header sorted into the rows", "ann,bob\nann,cat\nbob,cat\nsource,target\ncat,dan\n", kite},
	{"words that are nodes", "from to\nto be\nbe from\n", "be-from be-to from-to"},
	{"start and end are nodes", "start end\nstart mid\n", "end-start mid-start"},
	{"a heading that is also a node", "TF,Target\nTF,bob\nbob,cat\n", "TF-bob bob-cat"},
	{"a tree among attributes", "name,title,boss\nann,CEO,\nbob,CTO,ann\ncat,CFO,ann\ndan,Dev,bob\neve,Ops,bob\nfay,Tax,cat\n", "ann-bob ann-cat bob-dan bob-eve cat-fay"},
	{"a shop called target", "source,target\nann,target\nann,bob\n", "ann-bob ann-target"},
	{"a pair apart comes first", "eve,fay\n" + kiteRows, kite + " eve-fay | may be a header"},
	{"letters apart come first", "a b\nc d\nd e\n", "a-b c-d d-e"},
	{"numbered names apart come first", "node1,node2\nnode3,node4\nnode4,node5\n", "node1-node2 node3-node4 node4-node5"},
	{"related genes come first", "gata1,gata2\nsox2,pax6\npax6,myc\n", "gata1-gata2 myc-pax6 pax6-sox2"},
	{"numbers apart come first", "8 9\n" + numberedRows, numbered + " 8-9"},
	{"a name among numbers comes first", "hub 1\n1 2\n2 3\n", "1-2 1-hub 2-3"},
	{"a name among numbers comes once", "hub 9\n1 2\n2 3\n", "1-2 2-3 9-hub"},
}

var titleCases = []reading{
	{"a title without a header", "Friends in class 5b\n" + kiteRows, kite + " | above the table"},
	{"a title with a comma", "Friends, 2024\n\nsource,target\n" + kiteRows, kite},
	{"a title between spaces", "Friends in class 5b\n" + with(" ", kiteRows), kite},
	{"a short title between spaces", "Class friends\n\n" + with(" ", kiteRows), kite},
	{"a title above numbers", "Friends in class\n" + numberedRows, numbered},
	{"a title and an unknown header", "Loans\nlender,borrower,euros\n" + weightedRows, weighted},
	{"metadata", "Title:,Friends\nNodes:,4\nDate:,2024-01-01\n,\nfrom,to\n1,2\n1,3\n2,3\n3,4\n", numbered},
	{"a table set in from the edge", ",,,\n,Friends,,\n,source,target,\n,ann,bob,\n,bob,cat,\n", "ann-bob bob-cat"},
	{"a total", "source,target,weight\n" + weightedRows + "Total,,7\n", weighted + " | totals"},
	{"a total of the ends", "id,source,target\n7,1,2\n8,2,3\nTotal,3,5\n", "1-2 2-3 | totals"},
	{"a row above a header in a comment", "Pairs,Values\n#gene1,gene2,score\n1,2,5\n2,3,6\n", "1-2:5 2-3:6"},
	{"only a header", "gene1,gene2,score\n", "!no edges"},
	{"a bare sum", "source,target,weight\n" + weightedRows + ",,7\n", weighted + " | totals"},
	{"a footer", "source,target\n" + kiteRows + "\nExported from the school's register\n", kite + " | remarks"},
	{"a footer with a source", "source,target\n" + kiteRows + ",\nSource: survey,\n", kite + " | remarks"},
	{"a footer between spaces", numberedRows + "\nend of the list\n", numbered + " | remarks"},
	{"a lone node with a space", "source,target\n" + kiteRows + "Mary Ann,\n", kite + " Mary Ann"},
	{"a lone node first", "eve\n" + with(" ", kiteRows), kite + " eve"},
	{"a lone node last", with(" ", kiteRows) + "eve\n", kite + " eve"},
	{"a lone target", "source,target\n" + kiteRows + ",eve\n", kite + " eve"},
	{"a lone number first", "9\n" + numberedRows, numbered + " 9"},
	{"the number of nodes", "4\n0 1\n0 2\n1 2\n2 3\n", "0-1 0-2 1-2 2-3 | above the table"},
	{"both numbers", "4 5\n1 2\n1 3\n2 3\n3 4\n1 4\n", "1-2 1-3 1-4 2-3 3-4 | above the table"},
	{"both numbers, and a node with no edge", "5 6\n0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n", "0-1 0-2 0-3 1-2 1-3 2-3 | above the table"},
	{"both numbers, or an edge", "4 4\n1 2\n1 3\n2 3\n3 4\n", numbered + " 4-4 | may give the numbers"},
	{"both numbers on two lines", "4\n5\n0 1\n0 2\n1 2\n2 3\n0 3\n", "0-1 0-2 0-3 1-2 2-3"},
	{"both numbers above weights", "4 4\n1 2 5\n1 3 6\n2 3 7\n3 4 8\n", "1-2:5 1-3:6 2-3:7 3-4:8"},
	{"an edge that looks like both numbers", "4 3\n1 2\n1 3\n2 3\n", numbered + " | may give the numbers"},
	{"comments", "# one\n% two\n// three\n" + with(" ", kiteRows) + "#four\n", kite},
	{"a comment with the table's shape", "#Nodes 4\n" + numberedRows, numbered},
	{"a comment with a quote", "#,\"open\n" + kiteRows, kite},
	{"an edge commented out", "ann bob\n#ann dan\nann cat\n# bob dan\nbob cat\ncat dan\n", kite + " | 2 comments"},
	{"a comment after an edge", "ann bob # best friends\nann cat\nbob cat #new\ncat dan\n", kite},
	{"hashtags without a header", "#go #wasm\n#go #web\n#web ann\n", "#go-#wasm #go-#web #web-ann"},
	{"hashtags and their users", "#go,ann\n#go,bob\n#web,bob\n", "#go-ann #go-bob #web-bob"},
	{"a hashtag used once", "source,target\n" + kiteRows + "#rare,ann\n", "#rare-ann " + kite},
	{"hashtags beside their words", "#go,go\ngo,#web\n#web,ann\n", "#go-go #web-ann #web-go"},
	{"a per cent sign", "%fat,ann\nann,%fat\nann,bob\n", "%fat-ann ann-bob"},
	{"a number sign for the index", "#,source,target\n1,ann,bob\n2,bob,cat\n", "ann-bob bob-cat"},
	{"KONECT with two modes", "% bip unweighted\n1 1\n1 2\n", "column 1-row 1 column 2-row 1"},
	{"KONECT with times", "% sym positive\n1 2 1 1200000000\n1 2 1 1200000005\n2 3 1 1200000009\n", "1-2:2 2-3"},
	{"NetworkX with attributes", "ann bob {'weight': 2.5, 'kind': 'a, b'}\nbob cat {}\n", "ann-bob:2.5 bob-cat"},
	{"NetworkX with NumPy", "ann,bob,{'weight': np.float64(2.5), 'k': 1}\nbob,cat,{'weight': np.int64(3), 'k': 1}\n", "ann-bob:2.5 bob-cat:3"},
	{"NetworkX with tuples for names", "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)-(0, 1) (0, 1)-(1, 1)"},
}

var weightCases = []reading{
	{"a decimal comma between spaces", "ann bob 2,5\nann cat 1,0\nbob cat 3,0\ncat dan 0,5\n", weighted},
	{"a quoted decimal comma", "ann,bob,\"2,5\"\nbob,cat,1\n", "ann-bob:2.5 bob-cat | decimal comma"},
	{"an unquoted decimal comma", "source,target,weight\nann,bob,1\nbob,cat,2,5\n", "!line 3"},
	{"unquoted decimal commas and no header", "ann,bob,2,5\nann,cat,1\nbob,cat,3,5\n", "!line 1"},
	{"thousands", "ann,bob,\"1,250\"\nbob,cat,7\n", "ann-bob:1250 bob-cat:7 | thousands"},
	{"thousands and decimals", "ann;bob;1.250\nbob;cat;1.250,5\n", "ann-bob:1250 bob-cat:1250.5"},
	{"thousands in English", "ann\tbob\t1,250\nbob\tcat\t0.5\n", "ann-bob:1250 bob-cat:0.5"},
	{"thousands with spaces", "ann;bob;1 250,5\nbob;cat;2\u202f000\n", "ann-bob:1250.5 bob-cat:2000"},
	{"thousands in Switzerland", "ann;bob;1'250.5\n", "ann-bob:1250.5"},
	{"three decimals or thousands", "ann\tbob\t1,250\nbob\tcat\t7\n", "!decimal comma"},
	{"three decimals between semicolons", "ann;bob;1.250\nbob;cat;7\n", "ann-bob:1.25 bob-cat:7 | not thousands"},
	{"both marks", "ann;bob;2,5\nbob;cat;2.5\n", "!line 2"},
	{"exponents", "ann,bob,1E+03\nbob,cat,2.5e-1\ncat,dan,+.5\n", "ann-bob:1000 bob-cat:0.25 cat-dan:0.5"},
	{"per cent and money", "source,target,weight\nann,bob,50%\nbob,cat,$3.00\n", "ann-bob:0.5 bob-cat:3"},
	{"NA", "source,target,weight\nann,bob,NA\nbob,cat,2\n", "!line 2"},
	{"a dash", "source,target,weight\nann,bob,-\nbob,cat,2\n", "ann-bob bob-cat:2 | marked as missing"},
	{"NA for a score", "gene1,gene2,score\nann,bob,NA\nbob,cat,2\ncat,dan,3\n", "ann-bob bob-cat:2 cat-dan:3 | marked as missing"},
	{"NA for a numbered target", "from,to\n1,2\n2,3\n3,4\n4,5\n5,6\n7,NA\n", "1-2 2-3 3-4 4-5 5-6 7 | only one end"},
	{"0 and 1 for every pair", "a b 1\na c 0\na d 1\nb c 1\nb d 0\nc d 0\n", "a-b a-d b-c"},
	{"a tree", "2 1 3\n3 1 5\n4 2 1\n5 2 2\n6 3 9\n7 3 4\n8 4 4\n9 4 1\n", "1-2:3 1-3:5 2-4 2-5:2 3-6:9 3-7:4 4-8:4 4-9"},
	{"NA first and no header", "eve,fay,NA\n" + weightedRows, "!line 1"},
	{"a word first and no header", "ann,dan,high\n" + weightedRows, "!line 1"},
	{"words for weights", "source,target,weight\nann,bob,high\nbob,cat,low\n", "!ignore weights"},
	{"a date for a weight", "source,target,weight\nann,bob,2\nbob,cat,02.Mai\n", "!line 3"},
	{"hexadecimal", "source,target,weight\nann,bob,0x10\n", "!line 2"},
	{"infinite", "ann,bob,1\nbob,cat,1e999\n", "!infinite"},
	{"signs", "1 2 1\n2 3 -1\n", "1-2 2-3:-1 | signed"},
	{"too heavy", "ann,bob,1e200\n", "!scale them"},
	{"only zeros", "ann,bob,0\nbob,cat,0\n", "!no edges"},
	{"some weights", "ann bob\nann cat\nbob cat 3\ncat dan\n", "ann-bob ann-cat bob-cat:3 cat-dan | Gave weight 1 to 3"},
	{"an empty column of weights", "source,target,weight\nann,bob,\nbob,ann,\n", "ann-bob"},
	{"weights that are all 1", "ann,bob,1\nbob,ann,1\n", "ann-bob:2 | adding"},
	{"a weighted triangle", "1 2 3\n2 3 1\n3 1 2\n", "1-2:3 1-3:2 2-3"},
	{"a weighted triangle from 0", "0 1 1\n1 2 1\n2 0 1\n", "0-1 0-2 1-2"},
	{"a weighted path", "1 2 2\n2 3 1\n3 4 2\n4 5 3\n", "1-2:2 2-3 3-4:2 4-5:3"},
}

var matrixCases = []reading{
	{"no labels", "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n", numbered},
	{"NumPy", "0.0e+00 2.0e+00 0.0e+00\n2.0e+00 0.0e+00 1.0e+00\n0.0e+00 1.0e+00 0.0e+00\n", "1-2:2 2-3"},
	{"a printed array", "[[0 1 1 0]\n [1 0 1 0]\n [1 1 0 1]\n [0 0 1 0]]\n", numbered},
	{"labels above only", "ann,bob,cat,dan\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n", kite},
	{"numbers above only", "0,1,2,3\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n", "0-1 0-2 1-2 2-3"},
	{"labels beside only", "ann,0,1,1,0\nbob,1,0,1,0\ncat,1,1,0,1\ndan,0,0,1,0\n", kite},
	{"no corner", "ann bob cat\nann 0 1 1\nbob 1 0 0\ncat 1 0 0\n", "ann-bob ann-cat"},
	{"a named corner", "name,ann,bob,cat\nann,0,1,1\nbob,1,0,0\ncat,1,0,0\n", "ann-bob ann-cat"},
	{"a corner that names both ends", "from/to,ann,bob,cat\nann,0,1,1\nbob,1,0,0\ncat,1,0,0\n", "ann-bob ann-cat"},
	{"numbered by pandas", ",0,1,2\n0,0,1,1\n1,1,0,0\n2,1,0,0\n", "0-1 0-2"},
	{"numbered by R", "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,1\n\"2\",1,0,0\n\"3\",1,0,0\n", "1-2 1-3"},
	{"names that R changed", ",New.York,La.Paz,Rome\nNew York,0,1,0\nLa Paz,1,0,1\nRome,0,1,0\n", "La Paz-New York La Paz-Rome"},
	{"rows only numbered", ",ann,bob,cat\n0,0,1,1\n1,1,0,0\n2,1,0,0\n", "ann-bob ann-cat"},
	{"rows in another order", ",ann,bob,cat\ncat,2,0,0\nann,0,1,2\nbob,1,0,0\n", "ann-bob ann-cat:2"},
	{"a title", "Friends,,,\n,ann,bob,cat\nann,0,1,1\nbob,1,0,0\ncat,1,0,0\n", "ann-bob ann-cat"},
	{"a lower triangle", ",ann,bob,cat\nann,,,\nbob,2,,\ncat,3,0,\n", "ann-bob:2 ann-cat:3"},
	{"a marked diagonal", ";ann;bob;cat\nann;-;2,5;0\nbob;2,5;NA;1\ncat;0;1;x\n", "ann-bob:2.5 bob-cat"},
	{"ticks", ",ann,bob,cat\nann,,x,x\nbob,x,,\ncat,x,,\n", "ann-bob ann-cat"},
	{"logical values", ",ann,bob\nann,FALSE,TRUE\nbob,TRUE,FALSE\n", "ann-bob"},
	{"not symmetric", ",ann,bob\nann,0,2\nbob,3,0\n", "ann-bob:5 | direction"},
	{"a cross table", "source,bob,cat,dan\nann,1,1,0\nbob,0,1,0\ncat,0,0,1\n", kite},
	{"a pivot table's totals", ",ann,bob,cat,Total\nann,0,1,1,2\nbob,1,0,0,1\ncat,1,0,0,1\nTotal,2,1,1,4\n", "ann-bob ann-cat | totals"},
	{"two modes", ",gym,pub,zoo\nann,1,0,1\nbob,0,1,1\n", "ann-gym ann-zoo bob-pub bob-zoo | two kinds"},
	{"two modes and two columns", ",gym,pub\nann,1,0\nbob,1,1\ncat,0,1\n", "ann-gym bob-gym bob-pub cat-pub"},
	{"two modes, no labels", "1 0 1 0 0\n0 1 1 0 1\n1 0 0 1 0\n", "!not square"},
	{"a row of totals", ",ann,bob,cat\nann,0,1,1\nbob,1,0,0\ncat,1,0,0\nTotal,2,1,1\n", "ann-bob ann-cat | totals"},
	{"a column of remarks", ",ann,bob,cat,Remarks\nann,0,1,1,new\nbob,1,0,0,old\ncat,1,0,0,old\n", "ann-bob ann-cat | not read"},
	{"two rows above", "Who,Whom,,\n,ann,bob,cat\nann,0,1,1\nbob,1,0,0\ncat,1,0,0\n", "ann-bob ann-cat"},
	{"labels last", "ann,bob,cat,\n0,1,1,ann\n1,0,0,bob\n1,0,0,cat\n", "!first column"},
	{"a negative cell", ",ann,bob\nann,0,-1\nbob,-1,0\n", "ann-bob:-1"},
	{"a long row", ",ann,bob,cat\nann,0,1,1\nbob,1,0,0\ncat,1,0,0,1\n", "!line 4"},
	{"a matrix cut short", ",ann,bob,cat,dan\nann,0,1,1,0\nbob,1,0,1,0\ncat,1,1", "!cut short"},
	{"a bare matrix cut short", "0 2 1 0 0\n2 0 1 0 3\n1 1 0 1 0\n0 0 1 0 0\n", "!not square"},
}

var listCases = []reading{
	{"names", "ann bob cat\nbob cat\ncat dan\ndan\n", kite},
	{"from both ends", "ann,bob,cat\nbob,ann,cat\ncat,ann,bob,dan\ndan,cat\n", kite},
	{"a header", "node,neighbours\nann,bob,cat\nbob,ann,cat\ncat,ann,bob,dan\ndan,cat\n", kite},
	{"lists in one cell", "node,friends\nann,\"bob,cat\"\nbob,\"ann,cat\"\ncat,\"ann,bob,dan\"\ndan,cat\n", kite},
	{"a survey", "Timestamp,Your name,Age,Friend 1,Friend 2\n9:01,ann,9,bob,cat\n9:02,bob,9,cat,\n9:03,cat,8,dan,ann\n9:04,dan,9,,\n", kite},
	{"a survey by number", "id,age,friend1,friend2\n1,2,2,3\n2,3,3,\n3,4,4,1\n4,1,,\n", numbered},
	{"lists that Python printed", "name,knows\nann,\"['bob', 'cat']\"\nbob,['cat']\ncat,['dan']\ndan,[]\n", kite},
	{"a tree whose names hold each other", "child,parent\nHomo erectus,Homo\nHomo,Apes\nLucy,Homo erectus\nTurkana,Homo erectus\n", "Apes-Homo Homo-Homo erectus Homo erectus-Lucy Homo erectus-Turkana"},
	{"a tree with its names twice", "gene1,gene2,alias1,alias2,score\na,b,a,b,2\nb,c,b,c,3\nc,d,c,d,4\n", "a-b:2 b-c:3 c-d:4"},
	{"a list of tuples", "[(1, 2), (1, 3), (2, 3), (3, 4)]\n", numbered},
	{"a dictionary from Python", "{1: [2, 3], 2: [3]}", "!double quotes"},
	{"numbers", "1 2 3\n2 3\n3 4\n4\n", numbered},
	{"a regular graph", "1 2 4\n2 1 3\n3 2 4\n4 1 3\n", "1-2 1-4 2-3 3-4"},
	{"as many neighbours as rows", "0,1,2,3\n1\n2\n3\n", "0-1 0-2 0-3"},
	{"a clique", "0 1 2 3 4\n1 2 3 4\n2 3 4\n3 4\n4\n", "0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4"},
	{"over several lines", "# GMT\n1 2\n2 {'weight': 4, 'k': 1}\n3 {}\n2 0\n3 0\n", "1-2:4 1-3"},
	{"colons", "ann: bob, cat\nbob: cat\ncat: dan\ndan:\n", kite},
	{"colons and brackets", "1: [2, 3]\n2: [3]\n3: [4]\n", numbered},
	{"SIF", "ann likes bob cat\nbob likes cat\ncat knows dan\ndan likes cat\neve\n", kite + " eve"},
	{"METIS", "4 4\n2 3\n1 3\n1 2 4\n3\n", numbered},
	{"METIS of a ring", "4 4\n2 4\n1 3\n2 4\n1 3\n", "1-2 1-4 2-3 3-4"},
	{"METIS with a node apart", "% c\n4 2 001\n2 5\n1 5 4 6\n\n2 6\n", "1-2:5 2-4:6 3"},
}

func TestSeparators(t *testing.T)        { checkReadings(t, separatorCases) }
func TestQuotesAndNames(t *testing.T)    { checkReadings(t, quoteCases) }
func TestHeadersAndColumns(t *testing.T) { checkReadings(t, headerCases) }
func TestTitlesAndComments(t *testing.T) { checkReadings(t, titleCases) }
func TestWeights(t *testing.T)           { checkReadings(t, weightCases) }
func TestMatrices(t *testing.T)          { checkReadings(t, matrixCases) }
func TestLists(t *testing.T)             { checkReadings(t, listCases) }

func TestWhatLiesBeyondTheSample(t *testing.T) {
	ring := func(row string) string {
		var text strings.Builder
		for i := range 1000 {
			fmt.Fprintf(&text, row, i, (i+1)%1000)
		}
		return text.String()
	}
	for _, c := range []struct {
		what, text string
		edges      int
		weight     float64
	}{
		{"the first row's names recur", "from,to\n" + ring("n%d,n%d\n") + "from,n1\nn2,to\n", 1003, 1003},
		{"the first weight", ring("%d %d\n") + "5 9 3\n", 1001, 1003},
		{"the first decimal comma", ring("%d;%d;1.000\n") + "5;9;0,5\n", 1001, 1_000_000.5},
		{"the end of the titles", strings.Join(strings.Fields(ring("t%d_%d\n"))[:70], "\n") + "\n" + ring("n%d,n%d\n"), 1000, 1000},
		{"a hashtag", ring("n%d n%d\n") + "#go n1\nn2 #go\n", 1002, 1002},
	} {
		network, err := format.Read([]byte(c.text), "", format.Choices{})
		if err != nil || network.Info.Edges != c.edges || network.Info.Weight != c.weight {
			t.Errorf("%s: got %+v, %v; want %d edges of weight %g", c.what, network, err, c.edges, c.weight)
		}
	}
}

func TestChoices(t *testing.T) {
	const calls = "caller,callee,minutes,texts\nann,bob,2,7\nbob,ann,3,8\n"
	for _, c := range []struct {
		text    string
		choices format.Choices
		want    string
	}{
		{calls, format.Choices{Weight: "Texts"}, "ann-bob:15"},
		{calls, format.Choices{Weight: "3", Repeats: "once"}, "ann-bob:3"},
		{calls, format.Choices{Weight: "none", Repeats: "add"}, "ann-bob:2"},
		{calls, format.Choices{Source: "minutes", Target: "1"}, "2-ann:7 3-bob:8"},
		{calls, format.Choices{Weight: "cost"}, `!the columns are "caller"`},
		{calls, format.Choices{Source: "1", Target: "1"}, "!different columns"},
		{calls, format.Choices{Separator: "dash"}, "!separator must be one of"},
		{calls, format.Choices{Format: "gml"}, "!no edges"},
		{"source,target\nann,bob\n", format.Choices{Header: "no"}, "ann-bob source-target"},
		{kiteRows, format.Choices{Header: "yes"}, "ann-cat bob-cat cat-dan"},
		{"a,b;c\n", format.Choices{Separator: ","}, "a-b;c"},
		{"a;b;1.250\n", format.Choices{Decimal: "comma"}, "a-b:1250"},
		{"1 2 3\n2 3 1\n", format.Choices{Format: "adjlist"}, "1-2 1-3 2-3"},
		{"1 2 3\n2 3 1\n3 1 2\n", format.Choices{Format: "edgelist", Weight: "none"}, "1-2 1-3 2-3"},
		{"0 2\n2 0\n", format.Choices{Format: "matrix"}, "1-2:2"},
		{"\xe8,a\n", format.Choices{Encoding: "cp1250"}, "a-č"},
		{`[{"source":1,"target":2,"km":4}]`, format.Choices{Weight: "km"}, "1-2:4"},
		{`[{"source":1,"target":2,"km":4}]`, format.Choices{Weight: "miles"}, "!no edge has a weight"},
	} {
		t.Run(fmt.Sprint(c.choices), func(t *testing.T) { checkReading(t, []byte(c.text), "", c.choices, c.want) })
	}
}

// A fix is offered as a button, so each must lead past the fault that it came with.
func TestFixesMend(t *testing.T) {
	offered := 0
	for _, r := range allCases() {
		_, err := format.Read([]byte(r.text), "", format.Choices{})
		if refusal := (*format.Error)(nil); errors.As(err, &refusal) {
			for _, fix := range refusal.Fixes {
				offered++
				if _, err := format.Read([]byte(r.text), "", fix.Choices); err != nil && err.Error() == refusal.Message {
					t.Errorf("%s: after %q: %v", r.what, fix.Label, err)
				}
			}
		}
	}
	if offered == 0 {
		t.Error("no refusal offers a fix")
	}
}
