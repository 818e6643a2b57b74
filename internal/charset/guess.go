package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Guess returns the code page in which a text that is not UTF-8 reads best.
func Guess(content string) string {
	sample := foreignLines(content)
	if name := guessMultibyte(sample); name != "" {
		return name
	}
	best, bestScore := "", 0
	for _, c := range charsets {
		if c.common == "" {
			continue
		}
		text, _ := c.encoding.NewDecoder().String(sample) // a code page decodes any byte
		if score := plausibility([]rune(" "+text+" "), c.common); best == "" || score > bestScore {
			best, bestScore = c.name, score
		}
	}
	return best
}

// foreignLines gathers the first lines that are not plain ASCII.
func foreignLines(content string) string {
	const enough = 8000
	var sample strings.Builder
	for line := range strings.Lines(content) {
		if i := strings.IndexFunc(line, func(r rune) bool { return r >= utf8.RuneSelf }); i >= 0 {
			line = line[max(0, i-1):]
			if sample.WriteString(line[:min(len(line), enough)]); sample.Len() >= enough {
				break
			}
		}
	}
	return sample.String()
}

// plausibility rewards common letters, and punishes what words do not have:
// symbols inside, capitals after small letters, two scripts, only accents.
func plausibility(text []rune, common string) int {
	score := 0
	for i := 1; i+1 < len(text); i++ {
		before, r, after := text[i-1], text[i], text[i+1]
		latin := unicode.Is(unicode.Latin, r)
		switch {
		case unicode.IsUpper(r) && unicode.IsLower(before) && max(r, before) >= utf8.RuneSelf:
			score -= 3
		case r < utf8.RuneSelf:
		case strings.ContainsRune("’‘“”–—…€£°«»·\u00a0", r):
			score += punctuation(before, r, after)
		case !unicode.IsLetter(r):
			score -= 3
		case !latin && (isASCIILetter(before) || isASCIILetter(after)),
			latin && min(before, after) >= utf8.RuneSelf:
			score -= 3
		case strings.ContainsRune(common, unicode.ToLower(r)):
			score += 2
		default:
			score++
		}
	}
	return score
}

func punctuation(before, r, after rune) int {
	if unicode.IsLetter(before) && unicode.IsLetter(after) && !strings.ContainsRune("’–—·\u00a0", r) {
		return -1
	}
	return 2
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// doubleByte gives the bytes of a code page's everyday characters.
type doubleByte struct {
	name        string
	lead, trail func(byte) bool
}

func between(ranges ...byte) func(byte) bool {
	return func(b byte) bool {
		for i := 0; i < len(ranges); i += 2 {
			if b >= ranges[i] && b <= ranges[i+1] {
				return true
			}
		}
		return false
	}
}

// guessMultibyte looks for a code page in which nearly all bytes beyond ASCII
// pair up as everyday characters. Narrower ranges come first.
func guessMultibyte(sample string) string {
	high := between(0xa1, 0xfe)
	for _, page := range []doubleByte{
		{"shift_jis", between(0x81, 0x83, 0x88, 0x9f), between(0x40, 0x7e, 0x80, 0xfc)},
		{"euc-kr", between(0xa1, 0xa1, 0xb0, 0xc8), high},
		{"gbk", between(0xa1, 0xa3, 0xb0, 0xd7), high},
		{"euc-jp", between(0xa1, 0xa5, 0xb0, 0xcf), high},
		{"big5", between(0xa1, 0xc6), between(0x40, 0x7e, 0xa1, 0xfe)},
	} {
		if page.fits(sample) && (page.name != "euc-kr" || readsAsKorean(sample)) {
			return page.name
		}
	}
	return ""
}

func (page doubleByte) fits(sample string) bool {
	var pairs, everyday, bothHigh int
	for i := 0; i+1 < len(sample); i++ {
		if sample[i] < utf8.RuneSelf {
			continue
		}
		lead, trail := sample[i], sample[i+1]
		if !page.trail(trail) {
			return false
		}
		if page.lead(lead) {
			everyday++
		}
		if trail >= utf8.RuneSelf {
			bothHigh++
		}
		pairs, i = pairs+1, i+1
	}
	// An accent before a plain letter also makes a pair, but one whose second byte is ASCII.
	return pairs >= 4 && 10*everyday >= 9*pairs && 4*bothHigh >= pairs
}

// readsAsKorean tells Korean from Chinese in the same range of bytes: nearly
// all syllables of real Korean end in a vowel or in one of six consonants.
func readsAsKorean(sample string) bool {
	const finals, usualFinals = 28, "\x00\x01\x04\x08\x10\x11\x15"
	text, _ := Decode(sample, "euc-kr") // without a decoder nothing speaks against it
	var syllables, usual int
	for _, r := range text {
		if r >= '가' && r <= '힣' {
			if syllables++; strings.ContainsRune(usualFinals, (r-'가')%finals) {
				usual++
			}
		}
	}
	return 10*usual >= 9*syllables
}
