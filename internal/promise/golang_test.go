package promise

import (
	"cmp"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"
)

func TestPromisedGoNames(t *testing.T) {
	compiled := map[string]string{}
	for _, p := range goList(t, nil, "-export", "-json=ImportPath,Export", "larkspur/graph/...", "larkspur/engine/...") {
		compiled[p.ImportPath] = p.Export
	}
	open := func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) }
	packages := importer.ForCompiler(token.NewFileSet(), "gc", open)
	var names []string
	aliases := map[string]string{}
	for path := range compiled {
		if strings.Contains(path+"/", "/internal/") {
			continue
		}
		p, err := packages.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range p.Scope().Names() {
			names = append(names, declarations(path+"."+name, p.Scope().Lookup(name))...)
			if alias, is := p.Scope().Lookup(name).Type().(*types.Alias); is && strings.HasPrefix(types.Unalias(alias).String(), path+"/internal/") {
				aliases[describe(types.Unalias(alias))] = describe(alias)
			}
		}
	}
	// A type that has moved down is known to users by the alias that it left behind.
	qualified := regexp.MustCompile(`\w+\.\w+`)
	for i, line := range names {
		if name, kind, found := strings.Cut(line, " "); found {
			names[i] = name + " " + qualified.ReplaceAllStringFunc(kind, func(t string) string { return cmp.Or(aliases[t], t) })
		}
	}
	Keep(t, "names/go.txt", names)
}

// declarations describes an exported object, and for a type its methods and
// its fields with their JSON names.
func declarations(name string, object types.Object) []string {
	if !object.Exported() {
		return nil
	}
	if _, is := object.(*types.TypeName); !is {
		return []string{name + " " + describe(object.Type())}
	}
	lines, receiver := []string{name}, object.Type()
	if !types.IsInterface(receiver) {
		receiver = types.NewPointer(receiver)
	}
	for method := range types.NewMethodSet(receiver).Methods() {
		lines = append(lines, declarations(name+"."+method.Obj().Name(), method.Obj())...)
	}
	if structure, is := object.Type().Underlying().(*types.Struct); is {
		for i := range structure.NumFields() {
			field := structure.Field(i)
			lines = append(lines, declarations(name+"."+field.Name(), field)...)
			key, _, _ := strings.Cut(reflect.StructTag(structure.Tag(i)).Get("json"), ",")
			if key != "" && key != "-" {
				lines = append(lines, name+" in JSON: "+key)
			}
		}
	}
	return lines
}

// describe leaves out the names of parameters, on which no caller relies.
func describe(t types.Type) string {
	signature, is := t.(*types.Signature)
	if !is {
		return types.TypeString(t, (*types.Package).Name)
	}
	list := func(tuple *types.Tuple) string {
		var parts []string
		for variable := range tuple.Variables() {
			parts = append(parts, describe(variable.Type()))
		}
		return strings.Join(parts, ", ")
	}
	parameters := list(signature.Params())
	if signature.Variadic() {
		parameters += "..."
	}
	return fmt.Sprintf("func(%s) (%s)", parameters, list(signature.Results()))
}
