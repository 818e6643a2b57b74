package format

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// vocabulary is a set of the words that headers use, in the form of headerKey.
type vocabulary func() map[string]bool

func words(list string) vocabulary {
	return sync.OnceValue(func() map[string]bool {
		set := map[string]bool{}
		for word := range strings.FieldsSeq(list) {
			set[headerKey(word)] = true
		}
		return set
	})
}

// The words for the two ends come in two ranks: those that leave no doubt,
// and those that a node might be called too.
var (
	sourceWords = [...]vocabulary{
		words(`source from src von quelle desde origen fuente origine origem fonte sorgente bron från fra źródło zdroj
			kaynak источник откуда джерело πηγή lähde forrás 源 来源 起点 源节点 始点 ソース 送信元 출발 소스 مصدر מקור sumber`),
		words(`origin orig sender start tail ego parent de da van od от départ ursprung absender citing caller follower
			regulator bait subject predecessor exporter out`),
	}
	targetWords = [...]vocabulary{
		words(`target to dst tgt trg dest destination nach ziel hasta destino objetivo cible alvo destinazione doel naar till til
			cel cíl hedef цель куда приемник ціль στόχος kohde mål 目标 目標 终点 目标节点 終点 ターゲット 送信先 도착 대상 타겟 هدف יעד tujuan`),
		words(`receiver recipient end head sink alter child a à vers para hacia zu an do к до arrivée empfänger cited callee
			followee followed prey object successor importer in`),
	}
	// weightWords has the likeliest last.
	weightWords = [...]vocabulary{
		words(`score combinedscore similarity correlation capacity flow amount volume intensity n num number total times
			interactions cooccurrence cooccurrences occurrences`),
		words(`value values strength count counts frequency freq w wt wgt wert anzahl stärke valor valeur valore waarde
			frecuencia fréquence häufigkeit значение 值 値`),
		words(`weight weights gewicht gewichtung poids peso pesos waga váha vikt vægt vekt paino súly ağırlık pondere вес вага
			βάρος 权重 權重 重み 가중치 وزن משקל bobot`),
	}
	neverWeightWords = words(`id key index idx row rowid no nr suid edge unnamed0 year month day date time timestamp ts datetime
		start end period wave type kind class category label name color colour directed layer group sign book season episode
		jahr datum año fecha année x y z len penwidth fontsize minlen arrowsize`)
	indexWords = words(`index idx row rowid rownames no nr unnamed0 edge edgeid key id x`)
	// nodeWords are what people call a column of nodes, where it is not an end.
	nodeWords = words(`node nodes vertex vertices id name label key user person people actor author coauthor character gene protein
		interactor word term item entity member friend student employee manager company country city station airport species
		predator paper page site account player team from to col column var v x knoten nodo nœud sommet nom nombre nome
		neighbor neighbour neighbors neighbours friends partner customer supplier product movie event tag hashtag`)
	groupWords = words(`group groups community cluster class module partition membership faction club category complex
		modularityclass truth groundtruth gruppe grupo groupe comunidad communauté gemeinschaft`)
	namingWords = words(`friend friends neighbor neighbors neighbour neighbours choice nomination nominee alter contact contacts
		connection connections adjacent freund freunde amigo amigos ami amis`)
	// countWords start the lines that give a network's size or title.
	countWords = words(`nodes edges vertices links arcs n m size network graph data edgelist`)
	idWords    = words(`id node nodeid vertex vertexid name nodename key label knoten nodo`)
	totalWords = words(`total totals sum grandtotal all summe gesamt gesamtergebnis totale totaal итого 合计 合計`)
)

// headerKey keeps a header's letters and digits, in lower case and without accents.
func headerKey(cell string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFD.String(head(cell, 100)))
}

func (v vocabulary) has(cell string) bool { return v()[headerKey(cell)] }

// hasWithAffix also takes "FromNodeId", "source_name" and "Edge Weight".
func (v vocabulary) hasWithAffix(cell string) bool {
	key := headerKey(cell)
	for range 3 {
		if v()[key] {
			return true
		}
		for _, affix := range [...]string{"id", "node", "name", "label", "vertex", "edge", "link", "gene", "user", "knoten", "nodo", "index"} {
			if rest := strings.TrimSuffix(strings.TrimPrefix(key, affix), affix); rest != key && len(rest) > 1 {
				key = rest
				break
			}
		}
	}
	return false
}

// hasAsPart also takes "Source airport" and "weight (kg)".
func (v vocabulary) hasAsPart(cell string) bool {
	parts := strings.FieldsFunc(cell, func(r rune) bool { return !unicode.IsLetter(r) })
	return len(parts) <= 3 && slices.ContainsFunc(parts, v.has)
}

// findEnds returns the columns that a header calls source and target, or -1.
// It is sure where both have words that leave no doubt.
func findEnds(cells []string) (source, target int, sure bool) {
	cells = cells[:min(len(cells), 200)]
	source, sourceRank := findWord(cells, sourceWords)
	target, targetRank := findWord(cells, targetWords)
	if source == target {
		return -1, -1, false
	}
	return source, target, max(sourceRank, targetRank) < 2
}

func findWord(cells []string, ranks [2]vocabulary) (column, rank int) {
	tests := []func(string) bool{ranks[0].has, ranks[0].hasWithAffix, ranks[1].hasWithAffix, ranks[0].hasAsPart}
	for rank, test := range tests {
		if column := slices.IndexFunc(cells, test); column >= 0 {
			return column, rank
		}
	}
	return -1, len(tests)
}

// namesEnds reports whether cells are surely the header of a table of edges.
func namesEnds(cells []string) bool {
	_, _, sure := findEnds(cells)
	return sure
}

// findPair returns two columns such as "gene1" and "gene2", or "Person A" and
// "Person B", with their stem; or -1.
func findPair(cells []string) (first, second int, stem string) {
	keys := make([]string, min(len(cells), 200))
	for i := range keys {
		keys[i] = headerKey(cells[i])
	}
	for i, key := range keys {
		for _, ends := range [...][2]string{{"1", "2"}, {"a", "b"}, {"i", "j"}, {"u", "v"}, {"x", "y"}, {"0", "1"}} {
			if stem, cut := strings.CutSuffix(key, ends[0]); cut && !isWhole(key) {
				if j := slices.Index(keys, stem+ends[1]); j >= 0 {
					return i, j, stem
				}
			}
		}
	}
	return -1, -1, ""
}

// weightRank is 0 for a name that does not suggest a weight, and higher the more it does.
func weightRank(name string) int {
	for rank, v := range slices.Backward(weightWords[:]) {
		if v.hasWithAffix(name) {
			return 2*rank + 1
		}
	}
	if weightWords[len(weightWords)-1].hasAsPart(name) {
		return 4
	}
	return 0
}

func isNeverWeight(name string) bool {
	return neverWeightWords.hasAsPart(name) || neverWeightWords.has(name) || strings.HasSuffix(name, "Id") || strings.HasSuffix(name, "ID")
}
