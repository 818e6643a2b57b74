//go:build unix

package main

import (
	"os"
	"syscall"
	"testing"
)

// Were a signal not caught, it would end the test program itself.
func TestSignalsEndTheSearchAndNotTheProgram(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		ctx, stop := systemConsole().interruptible()
		if err := syscall.Kill(os.Getpid(), signal); err != nil {
			t.Fatal(err)
		}
		<-ctx.Done()
		stop()
	}
}
