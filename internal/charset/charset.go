// Package charset finds a text's encoding and turns it into UTF-8.
package charset

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// UTF8 is the name of the usual encoding.
const UTF8 = "utf-8"

// Multibyte decodes the code pages of East Asia. Their tables would add a
// quarter to the worker, which sets this to the browser's own decoder instead.
var Multibyte func(name, content string) (text string, ok bool)

type charset struct {
	name     string
	encoding encoding.Encoding // nil where Multibyte decodes
	// mark is the byte-order mark of a Unicode encoding.
	mark string
	// common holds the frequent letters beyond ASCII of a code page that may be guessed.
	common string
}

const (
	western  = "éèàáíóúñüöäßçãõåøæâêôîë"
	cyrillic = "оеаинтсрвлкм"
)

// charsets has the likelier of two code pages first, and longer marks before shorter.
var charsets = []charset{
	{name: UTF8, encoding: unicode.UTF8, mark: "\xef\xbb\xbf"},
	{name: "utf-32le", encoding: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), mark: "\xff\xfe\x00\x00"},
	{name: "utf-32be", encoding: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), mark: "\x00\x00\xfe\xff"},
	{name: "utf-16le", encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), mark: "\xff\xfe"},
	{name: "utf-16be", encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), mark: "\xfe\xff"},
	{name: "windows-1252", encoding: charmap.Windows1252, common: western + "šžœìòùûï"},
	{name: "windows-1250", encoding: charmap.Windows1250, common: "áéíóúýčřěšžůłąęśżźćńőűüöäăşâî"},
	{name: "windows-1251", encoding: charmap.Windows1251, common: cyrillic},
	{name: "windows-1253", encoding: charmap.Windows1253, common: "αοιετσνηρςκά"},
	{name: "windows-1254", encoding: charmap.Windows1254, common: "ışğçöü"},
	{name: "windows-1255", encoding: charmap.Windows1255, common: "יוהלארמבנת"},
	{name: "windows-1256", encoding: charmap.Windows1256, common: "اليمونربدة"},
	{name: "windows-1257", encoding: charmap.Windows1257},
	{name: "windows-1258", encoding: charmap.Windows1258},
	{name: "windows-874", encoding: charmap.Windows874},
	{name: "iso-8859-2", encoding: charmap.ISO8859_2},
	{name: "iso-8859-15", encoding: charmap.ISO8859_15},
	{name: "koi8-r", encoding: charmap.KOI8R, common: cyrillic},
	{name: "macintosh", encoding: charmap.Macintosh, common: western},
	{name: "ibm850", encoding: charmap.CodePage850, common: western},
	{name: "ibm437", encoding: charmap.CodePage437},
	{name: "ibm866", encoding: charmap.CodePage866, common: cyrillic},
	{name: "shift_jis"}, {name: "euc-jp"}, {name: "gbk"}, {name: "big5"}, {name: "euc-kr"},
}

// Names lists the encodings.
func Names() []string {
	names := make([]string, len(charsets))
	for i, c := range charsets {
		names[i] = c.name
	}
	return names
}

// Usual returns the name in Names for another name of an encoding, or that name itself.
func Usual(name string) string {
	bare := strings.NewReplacer("-", "", "_", "", " ", "").Replace
	key := bare(strings.ToLower(name))
	if alias, found := map[string]string{
		"utf8sig": UTF8, "ascii": UTF8, "usascii": UTF8, "utf16": "utf-16le", "utf32": "utf-32le",
		"latin1": "windows-1252", "iso88591": "windows-1252", "ansi": "windows-1252", "latin2": "iso-8859-2",
		"latin9": "iso-8859-15", "iso88599": "windows-1254", "macroman": "macintosh",
		"sjis": "shift_jis", "cp932": "shift_jis", "gb2312": "gbk", "gb18030": "gbk", "cp936": "gbk",
		"cp949": "euc-kr", "cp950": "big5",
	}[key]; found {
		return alias
	}
	number := strings.TrimPrefix(key, "cp")
	for _, c := range charsets {
		if slices.Contains([]string{key, "windows" + number, "ibm" + number}, bare(c.name)) {
			return c.name
		}
	}
	return name
}

// Marked returns the Unicode encoding that a text shows by its byte-order mark
// or, in UTF-16, by the zero bytes of its ASCII characters. Else it returns "".
func Marked(content string) string {
	for _, c := range charsets {
		if c.mark != "" && strings.HasPrefix(content, c.mark) {
			return c.name
		}
	}
	var zeros [2]int
	sample := content[:min(len(content), 2000)]
	for i := range len(sample) {
		if sample[i] == 0 {
			zeros[i%2]++
		}
	}
	switch enough := len(sample) / 20; {
	case zeros[1] > enough && zeros[1] > 8*zeros[0]:
		return "utf-16le"
	case zeros[0] > enough && zeros[0] > 8*zeros[1]:
		return "utf-16be"
	}
	return ""
}

// Decode turns content in one of the Names into UTF-8. What has no meaning in
// that encoding becomes U+FFFD.
func Decode(content, name string) (string, error) {
	i := slices.IndexFunc(charsets, func(c charset) bool { return c.name == name })
	switch {
	case i < 0:
	case charsets[i].encoding != nil:
		return charsets[i].encoding.NewDecoder().String(content)
	case Multibyte != nil:
		if text, ok := Multibyte(name, content); ok {
			return text, nil
		}
	}
	return "", fmt.Errorf("the encoding %q cannot be read here; save the file as UTF-8", name)
}
