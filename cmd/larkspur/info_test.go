package main

import (
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"larkspur/graph/format"
	"larkspur/internal/archive"
)

func TestInfoSaysWhatWasRead(t *testing.T) {
	info := parsed[format.Info](t, call(t, "a b 2\nb a 3\nc c 1\n", "info", "-"))
	if info.Format == "" || info.Nodes != 3 || info.Edges != 2 || info.Weight != 6 || len(info.Notes) == 0 {
		t.Errorf("got %+v", info)
	}
}

func TestEachReadingFlagChangesTheReading(t *testing.T) {
	for _, c := range []struct {
		flags, file string
		nodes       int
		weight      float64
	}{
		{"--input-format adjlist", "1 2 3\n2 3 4\n", 4, 4},
		{"--encoding utf-16le", "a\x00 \x00b\x00", 2, 1},
		{"--separator ;", "a,b;c\nd,e;c\n", 3, 2},
		{"--header no", "source,target\na,b\n", 4, 2},
		{"--source 3 --target y --weight none", "x,y,z\na,b,c\nd,b,c\n", 2, 1},
		{"--weight cost", "source,target,weight,cost\na,b,1,7\n", 2, 7},
		{"--decimal comma", "a;b;1,500\n", 2, 1.5},
		{"--repeats add", "a b\na b\n", 2, 2},
		{"--direction keep", "a b\nb a\n", 2, 2},
		{"--modes two", "1 1\n1 2\n", 3, 2},
		{"--negative absolute", "a b -2\nb c 3\n", 3, 5},
		{"--threshold 2.5", "a b -2\nb c 3\n", 3, 3},
		{"--layer kin", "from,to,type\na,b,kin\nb,c,work\n", 2, 1},
		{"--names loose", "Ann b\nann c\n", 3, 2},
	} {
		t.Run(c.flags, func(t *testing.T) {
			info := parsed[format.Info](t, call(t, c.file, strings.Fields("info - "+c.flags)...))
			if info.Nodes != c.nodes || info.Weight != c.weight {
				t.Errorf("got %+v, want %d nodes and weight %v", info, c.nodes, c.weight)
			}
		})
	}
}

func TestMessagesNameTheFlagsThatHelp(t *testing.T) {
	call(t, "a b 1\nb c x\n", "info", "-").refused(t, 1, "ignore weights: --weight none")
	if got := call(t, "a b\na b\nb c\n", "info", "-"); !strings.Contains(got.err, "--repeats add") {
		t.Errorf("got %+v", got)
	}
	if got, want := asFlags(format.Choices{Format: "csv", Sheet: "Q1 '24"}), `--input-format csv --sheet 'Q1 '\''24'`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestADoubtComesFirstWithItsFlag(t *testing.T) {
	const calls = "Calls in May\nfrom,to,minutes,texts\na,b,2,7\nb,c,3,8\n"
	for _, command := range []string{"info", "detect"} {
		first, _, _ := strings.Cut(call(t, calls, command, "-").err, "\n")
		if !strings.Contains(first, "could hold the weights") || !strings.Contains(first, "--weight minutes") {
			t.Errorf("%s begins with %q", command, first)
		}
	}
}

func TestAFlagLiftsTheLimits(t *testing.T) {
	const file = "*Vertices 1000001\n*Edges\n1 2\n"
	call(t, file, "info", "-").refused(t, 1, "--limits off")
	if info := parsed[format.Info](t, call(t, file, "info", "-", "--limits", "off")); info.Nodes != 1_000_001 {
		t.Errorf("got %+v", info)
	}
}

func TestAWorkbooksSheetIsRead(t *testing.T) {
	book, path := excelize.NewFile(), filepath.Join(t.TempDir(), "edges.xlsx")
	_, err := book.NewSheet("Later")
	err = errors.Join(err,
		book.SetSheetRow("Sheet1", "A1", &[]any{"a", "b", 2}),
		book.SetSheetRow("Later", "A1", &[]any{"a", "b", 5}),
		book.SaveAs(path))
	if err != nil {
		t.Fatal(err)
	}
	if info := parsed[format.Info](t, call(t, "", "info", path, "--sheet", "Later")); info.Weight != 5 {
		t.Errorf("got %+v", info)
	}
}

func TestHugeAndEndlessFilesAreRefused(t *testing.T) {
	huge := tempFile(t, "huge.txt", "")
	if err := os.Truncate(huge, 256<<20+1); err != nil {
		t.Fatal(err)
	}
	call(t, "", "info", huge).refused(t, 1, "more than 256 MB")
	if _, err := readUpTo(rand.NewChaCha8([32]byte{}), 1000); !errors.Is(err, archive.ErrTooLarge) {
		t.Errorf("an endless stream gives %v", err)
	}
}
