package heading

// The words for the two ends come in two ranks: those that leave no doubt,
// and those that a node might be called too.
var (
	sourceWords = [...]Vocabulary{
		words(`source from src von quelle desde origen fuente origine origem fonte sorgente bron från fra źródło zdroj
			kaynak источник откуда джерело πηγή lähde forrás 源 来源 起点 源节点 始点 ソース 送信元 출발 소스 مصدر מקור sumber`),
		words(`origin orig sender start tail ego parent de da van od от départ ursprung absender citing caller follower
			regulator bait subject predecessor exporter out`),
	}
	targetWords = [...]Vocabulary{
		words(`target to dst tgt trg dest destination nach ziel hasta destino objetivo cible alvo destinazione doel naar till til
			cel cíl hedef цель куда приемник ціль στόχος kohde mål 目标 目標 终点 目标节点 終点 ターゲット 送信先 도착 대상 타겟 هدف יעד tujuan`),
		words(`receiver recipient end head sink alter child a à vers para hacia zu an do к до arrivée empfänger cited callee
			followee followed prey object successor importer in`),
	}
	// weightWords has the likeliest last.
	weightWords = [...]Vocabulary{
		words(`score combinedscore similarity correlation capacity flow amount volume intensity n num number total times
			interactions cooccurrence cooccurrences occurrences`),
		words(`value values strength count counts frequency freq w wt wgt wert anzahl stärke valor valeur valore waarde
			frecuencia fréquence häufigkeit значение 值 値`),
		words(`weight weights gewicht gewichtung poids peso pesos waga váha vikt vægt vekt paino súly ağırlık pondere вес вага
			βάρος 权重 權重 重み 가중치 وزن משקל bobot`),
	}
	GroupWords = words(`group groups community cluster class module partition membership faction club category complex
		modularityclass truth groundtruth gruppe grupo groupe comunidad communauté gemeinschaft`)
	NamingWords = words(`friend friends neighbor neighbors neighbour neighbours choice nomination nominee alter contact contacts
		connection connections adjacent freund freunde amigo amigos ami amis`)
	// CountWords start the lines that give a network's size or title.
	CountWords = words(`nodes edges vertices links arcs n m size network graph data edgelist directed undirected`)
	IDWords    = words(`id node nodeid vertex vertexid name nodename key label knoten nodo`)
	TotalWords = words(`total totals sum grandtotal all summe gesamt gesamtergebnis totale totaal итого 合计 合計`)
)

// roleWords holds what else a column may be. A word with two roles has the first.
var roleWords = []struct {
	role  Role
	words Vocabulary
}{
	{Significance, words(`p pval pvalue pvalues padj adjp fdr qval qvalue evalue significance sig bonferroni`)},
	{Time, words(`t ts time timestamp timeset timestep datetime unixtime epoch date year yr month day week hour period wave step
		frame tick season episode chapter onset terminus begin stop since until when created updated jahr datum zeit año fecha année`)},
	{Distance, words(`distance distances dist dissimilarity length len km kilometres kilometers miles metres meters cost rank
		latency delay lag entfernung distanz distancia`)},
	{Measure, words(`x y z lat latitude lon lng long longitude pos degree indegree outdegree centrality betweenness closeness
		pagerank eccentricity age population penwidth fontsize minlen arrowsize`)},
	{Layer, words(`type kind layer relation relationship predicate rel typ tipo`)},
	{Category, words(`class category group community cluster module partition membership faction color colour gender sex status
		department dept grade database db organism taxon taxid directed selected reference pmid pubmed gruppe grupo groupe`)},
	{ID, words(`id ids key index idx row rowid rownames no nr suid uid uuid unnamed serial seq code`)},
	{Label, words(`name names label labels title symbol description nom nombre nome`)},
	{Tie, words(`interaction tie regulation effect beziehung`)},
	{Amount, words(`rating ratings duration cor corr r rho pcc pearson spearman coefficient jaccard cosine overlap confidence
		probability prob sign quantity qty visits`)},
}

// kindWords has a row for each kind of node. The first row's words stand for any kind.
var kindWords = []Vocabulary{
	words(`node nodes vertex vertices entity partner neighbor neighbour neighbors neighbours opponent supplier buyer seller
		spouse sibling mate colleague contact guest link reference ref related similar other next previous reply prereq prerequisite
		dependency duplicate interactor col column var v knoten nodo nœud sommet`),
	words(`user person people individual actor actress author coauthor character member friend friends student pupil teacher employee
		manager director customer client reviewer rater voter player patient doctor participant respondent account owner inventor
		developer editor legislator reader listener`),
	words(`item product movie film book song track album game video recipe app isbn sku part`),
	words(`paper article publication document doc post patent page site url question tweet thread`),
	words(`word term keyword tag hashtag topic genre skill ingredient`),
	words(`gene protein tf`),
	words(`place country city station airport venue location region plot`),
	words(`company firm business organization organisation institution school club team board committee party shop store`),
	words(`event meeting course project order basket session bill repo repository`),
	words(`species predator animal pollinator visitor insect parasite`),
	words(`plant flower host`), words(`drug compound chemical`), words(`disease phenotype`), words(`pathway reaction`),
	words(`artist band`), words(`journal conference`),
}

// twinWords are what tells two headings of one stem apart, beside the words for the ends.
var twinWords = [][2]string{
	{"1", "2"}, {"0", "1"}, {"", "1"}, {"", "2"}, {"a", "b"}, {"i", "j"}, {"u", "v"}, {"x", "y"}, {"left", "right"},
	{"first", "second"}, {"one", "two"}, {"home", "away"}, {"winner", "loser"}, {"pre", "post"}, {"row", "col"}, {"row", "column"},
}
