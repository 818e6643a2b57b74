// Package heading knows what the names of columns and attributes mean.
package heading

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"larkspur/graph/format/internal/scan"
)

// Vocabulary is a set of the words that headers use, in the form of Key.
type Vocabulary func() map[string]bool

func words(list string) Vocabulary {
	return sync.OnceValue(func() map[string]bool {
		set := map[string]bool{}
		for word := range strings.FieldsSeq(list) {
			set[Key(word)] = true
		}
		return set
	})
}

// The words for the two ends come in two ranks: those that leave no doubt,
// and those that a node might be called too.
var (
	SourceWords = [...]Vocabulary{
		words(`source from src von quelle desde origen fuente origine origem fonte sorgente bron från fra źródło zdroj
			kaynak источник откуда джерело πηγή lähde forrás 源 来源 起点 源节点 始点 ソース 送信元 출발 소스 مصدر מקור sumber`),
		words(`origin orig sender start tail ego parent de da van od от départ ursprung absender citing caller follower
			regulator bait subject predecessor exporter out`),
	}
	TargetWords = [...]Vocabulary{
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
	NeverWeightWords = words(`id key index idx row rowid no nr suid edge unnamed0 year month day date time timestamp ts datetime
		start end period wave type kind class category label name color colour directed layer group sign book season episode
		jahr datum año fecha année x y z len penwidth fontsize minlen arrowsize`)
	IndexWords = words(`index idx row rowid rownames no nr unnamed0 edge edgeid key id x`)
	// NodeWords are what people call a column of nodes, where it is not an end.
	NodeWords = words(`node nodes vertex vertices id name label key user person people actor author coauthor character gene protein
		interactor word term item entity member friend student employee manager company country city station airport species
		predator paper page site account player team from to col column var v x knoten nodo nœud sommet nom nombre nome
		neighbor neighbour neighbors neighbours friends partner customer supplier product movie event tag hashtag`)
	GroupWords = words(`group groups community cluster class module partition membership faction club category complex
		modularityclass truth groundtruth gruppe grupo groupe comunidad communauté gemeinschaft`)
	NamingWords = words(`friend friends neighbor neighbors neighbour neighbours choice nomination nominee alter contact contacts
		connection connections adjacent freund freunde amigo amigos ami amis`)
	// CountWords start the lines that give a network's size or title.
	CountWords = words(`nodes edges vertices links arcs n m size network graph data edgelist`)
	IDWords    = words(`id node nodeid vertex vertexid name nodename key label knoten nodo`)
	TotalWords = words(`total totals sum grandtotal all summe gesamt gesamtergebnis totale totaal итого 合计 合計`)
)

// Key keeps a header's letters and digits, in lower case and without accents.
func Key(cell string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFD.String(scan.Head(cell, 100)))
}

// Has reports whether the name is known.
func (v Vocabulary) Has(cell string) bool { return v()[Key(cell)] }

// HasWithAffix also takes "FromNodeId", "source_name" and "Edge Weight".
func (v Vocabulary) HasWithAffix(cell string) bool {
	key := Key(cell)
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

// HasAsPart also takes "Source airport" and "weight (kg)".
func (v Vocabulary) HasAsPart(cell string) bool {
	parts := strings.FieldsFunc(cell, func(r rune) bool { return !unicode.IsLetter(r) })
	return len(parts) <= 3 && slices.ContainsFunc(parts, v.Has)
}

// FindEnds returns the columns that a header calls source and target, or -1.
// It is sure where both have words that leave no doubt.
func FindEnds(cells []string) (source, target int, sure bool) {
	cells = cells[:min(len(cells), 200)]
	source, sourceRank := findWord(cells, SourceWords)
	target, targetRank := findWord(cells, TargetWords)
	if source == target {
		return -1, -1, false
	}
	return source, target, max(sourceRank, targetRank) < 2
}

func findWord(cells []string, ranks [2]Vocabulary) (column, rank int) {
	tests := []func(string) bool{ranks[0].Has, ranks[0].HasWithAffix, ranks[1].HasWithAffix, ranks[0].HasAsPart}
	for rank, test := range tests {
		if column := slices.IndexFunc(cells, test); column >= 0 {
			return column, rank
		}
	}
	return -1, len(tests)
}

// NamesEnds reports whether cells are surely the header of a table of edges.
func NamesEnds(cells []string) bool {
	_, _, sure := FindEnds(cells)
	return sure
}

// FindPair returns two columns such as "gene1" and "gene2", or "Person A" and
// "Person B", with their stem; or -1.
func FindPair(cells []string) (first, second int, stem string) {
	keys := make([]string, min(len(cells), 200))
	for i := range keys {
		keys[i] = Key(cells[i])
	}
	for i, key := range keys {
		for _, ends := range [...][2]string{{"1", "2"}, {"a", "b"}, {"i", "j"}, {"u", "v"}, {"x", "y"}, {"0", "1"}} {
			if stem, cut := strings.CutSuffix(key, ends[0]); cut && !scan.IsWhole(key) {
				if j := slices.Index(keys, stem+ends[1]); j >= 0 {
					return i, j, stem
				}
			}
		}
	}
	return -1, -1, ""
}

// WeightRank is 0 for a name that does not suggest a weight, and higher the more it does.
func WeightRank(name string) int {
	for rank, v := range slices.Backward(weightWords[:]) {
		if v.HasWithAffix(name) {
			return 2*rank + 1
		}
	}
	if weightWords[len(weightWords)-1].HasAsPart(name) {
		return 4
	}
	return 0
}

// IsNeverWeight reports whether a name says that its numbers are no weights.
func IsNeverWeight(name string) bool {
	return NeverWeightWords.HasAsPart(name) || NeverWeightWords.Has(name) || strings.HasSuffix(name, "Id") || strings.HasSuffix(name, "ID")
}
