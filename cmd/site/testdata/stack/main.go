// Command stack makes the runtime grow, scan and unwind a stack.
package main

import "runtime"

var escaped *int

// sum holds a pointer to the heap in each frame while the garbage is collected.
func sum(n int) int {
	if n == 0 {
		runtime.GC()
		return 0
	}
	held := new(n)
	escaped = held
	return sum(n-1) + *held
}

func main() {
	defer func() {
		if recover() != nil {
			pc, file, line, _ := runtime.Caller(0)
			println("recovered in", runtime.FuncForPC(pc).Name(), file, line)
		}
	}()
	total := sum(1000)
	println(total)
	println([]int{1}[total])
}
