//go:build unix

package main

import "syscall"

// cpuSeconds counts this process alone, so that other work on the machine does not bend the curves.
func cpuSeconds() float64 {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // it fails only on a wrong argument
	return float64(usage.Utime.Nano()+usage.Stime.Nano()) / 1e9
}
