package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math"
)

// The layout of the Go runtime's table of functions: pcHeader in runtime/symtab.go, and _func in runtime/runtime2.go.
const (
	tableMark = "\xf1\xff\xff\xff\x00\x00\x01\x08" // its version, for a machine of 8-byte pointers

	headerFunctions = 8  // how many functions there are
	headerNames     = 32 // where their names start
	headerNamesEnd  = 40
	headerValues    = 56 // where the run-length coded tables of values start
	headerRecords   = 64 // where the functions' records start, and those tables end

	recordName   = 4
	recordStack  = 16 // the offsets of a function's tables: of stack depths,
	recordFiles  = 20 // of files,
	recordLines  = 24 // and of lines
	recordOthers = 28 // how many other tables follow the record
	recordStart  = 36 // the function's first line
	recordSize   = 44
)

// What a function needs only for a stack trace, or for preemption by signals, which WebAssembly lacks. The numbers are
// from internal/abi/symtab.go.
var (
	idleTables = []int{0, 2, 3} // PCDATA_UnsafePoint, PCDATA_InlTreeIndex, PCDATA_ArgLiveIndex
	idleData   = []int{3, 5, 6} // FUNCDATA_InlTree, FUNCDATA_ArgInfo, FUNCDATA_ArgLiveInfo
)

var errUnknownTable = errors.New("the table of functions is not laid out as Go 1.26 lays it out")

// dropLines blanks the tables that map code to files, lines and inlined calls. They are a tenth of the download, and
// no linker flag leaves them out. The runtime allows a function to lack them, so a stack trace still names the
// functions that were not inlined, at "?:0".
func dropLines(memory []byte) error {
	start := bytes.Index(memory, []byte(tableMark))
	if start < 0 {
		return errUnknownTable
	}
	table := memory[start:]
	values := table[word(table, headerValues):word(table, headerRecords)]
	names := table[word(table, headerNames):word(table, headerNamesEnd)]
	records, err := functionRecords(table)
	if err != nil {
		return err
	}
	// Equal tables are stored once, so one of lines may also serve another purpose. Keep by use, and blank the rest.
	kept, keptNames := make([]byte, len(values)), make([]byte, len(names))
	keep := func(offset int) { copy(kept[offset:], values[offset:valuesEnd(values, offset)]) }
	for _, record := range records {
		markAbsent(record)
		name, _, _ := bytes.Cut(names[word(record, recordName):], []byte{0})
		copy(keptNames[word(record, recordName):], name)
		keep(word(record, recordStack))
		for i := range word(record, recordOthers) {
			keep(word(record, recordSize+4*i))
		}
	}
	copy(values, kept)
	copy(names, keptNames)
	return nil
}

// markAbsent makes a function's record say that it has none of the tables that it can do without.
func markAbsent(record []byte) {
	set := func(offset int, value uint32) { binary.LittleEndian.PutUint32(record[offset:], value) }
	for _, field := range []int{recordFiles, recordLines, recordStart} {
		set(field, 0)
	}
	tables := word(record, recordOthers)
	for _, i := range idleTables {
		if i < tables {
			set(recordSize+4*i, 0)
		}
	}
	for _, i := range idleData {
		if i < int(record[recordSize-1]) {
			set(recordSize+4*(tables+i), math.MaxUint32)
		}
	}
}

// functionRecords follows the index, whose entries are a function's address and the offset of its record.
func functionRecords(table []byte) ([][]byte, error) {
	index := table[word(table, headerRecords):]
	records := make([][]byte, word(table, headerFunctions))
	for i := range records {
		records[i] = index[word(index, 8*i+4):]
		// A record repeats the address, and is followed by its tables' offsets and its data's, 4 bytes each.
		fits := word(records[i], 0) == word(index, 8*i)
		if i+1 < len(records) {
			size := recordSize + 4*(word(records[i], recordOthers)+int(records[i][recordSize-1]))
			padding := word(index, 8*i+12) - word(index, 8*i+4) - size
			fits = fits && 0 <= padding && padding < 8
		}
		if !fits {
			return nil, errUnknownTable
		}
	}
	return records, nil
}

// valuesEnd returns the end of the table at offset: pairs of varints, ended by a zero where a later pair would start.
func valuesEnd(values []byte, offset int) int {
	if offset == 0 {
		return 0
	}
	end := offset
	for end == offset || values[end] != 0 {
		for range 2 {
			_, size := binary.Uvarint(values[end:])
			end += size
		}
	}
	return end + 1
}

func word(data []byte, offset int) int { return int(binary.LittleEndian.Uint32(data[offset:])) }
