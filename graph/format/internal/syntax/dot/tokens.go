package dot

import (
	"strings"

	"larkspur/graph/format/internal/entity"
	"larkspur/graph/format/internal/scan"
	"larkspur/graph/format/internal/syntax/json"
)

// dotToken is a name, or a piece of punctuation; the zero value is the end of the file.
type dotToken struct {
	text string
	// isName is set for names and keywords; quoted only for what cannot be a keyword.
	isName, quoted bool
}

func (t dotToken) is(text string) bool {
	return !t.quoted && len(t.text) == len(text) && strings.EqualFold(t.text, text)
}

type dotScanner struct {
	source string
	at     int
	token  dotToken
	// start is where the token begins.
	start int
}

func (s *dotScanner) skipSpace() {
	for s.at < len(s.source) {
		switch rest := s.source[s.at:]; {
		case rest[0] <= ' ':
			s.at++
		case rest[0] == '#' || strings.HasPrefix(rest, "//"):
			s.at += len(scan.FirstLine(rest))
		case strings.HasPrefix(rest, "/*"):
			_, after, _ := strings.Cut(rest[2:], "*/")
			s.at = len(s.source) - len(after)
		default:
			return
		}
	}
}

// advance returns the current token and moves to the next.
func (s *dotScanner) advance() dotToken {
	current := s.token
	s.skipSpace()
	s.start = s.at
	switch rest := s.source[s.at:]; {
	case rest == "":
		s.token = dotToken{}
	case rest[0] == '"':
		s.token = dotToken{s.quotedName(), true, true}
	case rest[0] == '<':
		s.token = dotToken{s.htmlName(), true, true}
	case strings.HasPrefix(rest, "--") || strings.HasPrefix(rest, "->"):
		s.token, s.at = dotToken{text: rest[:2]}, s.at+2
	case isDOTLetter(rest[0]) || rest[0] == '-':
		end := 1
		for end < len(rest) && (isDOTLetter(rest[end]) || isExponentSign(rest, end)) {
			end++
		}
		s.token, s.at = dotToken{text: rest[:end], isName: true}, s.at+end
	default:
		s.token, s.at = dotToken{text: rest[:1]}, s.at+1
	}
	return current
}

func isDOTLetter(c byte) bool {
	return scan.IsLetter(c) || scan.IsDigit(c) || c == '_' || c == '.' || c >= 0x80
}

// isExponentSign keeps 1e-05 in one piece, which DOT does not allow but programs write.
func isExponentSign(text string, i int) bool {
	return (text[i] == '-' || text[i] == '+') && text[i-1]|' ' == 'e' && scan.IsDigit(text[0]) && i+1 < len(text) && scan.IsDigit(text[i+1])
}

var dotEscapes = strings.NewReplacer(`\"`, `"`, "\\\n", "", `\\`, `\\`)

// quotedName also joins "a" + "b".
func (s *dotScanner) quotedName() string {
	var name strings.Builder
	for {
		end := json.ClosingQuote(s.source, s.at)
		name.WriteString(dotEscapes.Replace(s.source[s.at+1 : end]))
		s.at = min(end+1, len(s.source))
		if s.skipSpace(); !strings.HasPrefix(s.source[s.at:], "+") {
			return name.String()
		}
		s.at++
		if s.skipSpace(); !strings.HasPrefix(s.source[s.at:], `"`) {
			return name.String()
		}
	}
}

// htmlName returns the text of a name in angle brackets, without its tags.
func (s *dotScanner) htmlName() string {
	var text strings.Builder
	for depth := 0; s.at < len(s.source); {
		c := s.source[s.at]
		s.at++
		switch {
		case c == '<':
			depth++
		case c == '>' && depth == 1:
			return entity.Unescape(strings.Join(strings.Fields(text.String()), " "))
		case c == '>':
			depth--
			text.WriteByte(' ')
		case depth == 1:
			text.WriteByte(c)
		}
	}
	return ""
}
