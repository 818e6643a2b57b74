//go:build js && wasm

package main

import (
	"larkspur/wasm/internal/typed"
	"syscall/js"
	"time"
)

// crew is the engine's view of the script's larkspurCrew, which keeps the
// ports to the other workers.
type crew struct {
	script js.Value
	woken  chan struct{}
	wake   js.Func
	heard  bool // the last call of Receive had an arrival
}

func newCrew(script js.Value) *crew {
	c := &crew{script: script, woken: make(chan struct{}, 1)}
	c.wake = js.FuncOf(func(js.Value, []js.Value) any {
		c.woken <- struct{}{}
		return nil
	})
	return c
}

func (c *crew) Cores() int { return c.script.Get("cores").Int() }

func (c *crew) Hire(members int, brief []byte) {
	c.script.Call("hire", members, typed.ToJS("Uint8Array", brief))
}

func (c *crew) Room() int { return c.script.Call("room").Int() }

func (c *crew) Send(ticket int, job []byte) {
	c.script.Call("send", ticket, typed.ToJS("Uint8Array", job))
}

// Receive blocks even when it need not wait: a worker hears messages only
// while no goroutine runs. One such pause serves a whole series of arrivals.
func (c *crew) Receive(wait time.Duration) (ticket int, outcome []byte, arrived bool) {
	arrivals := c.script.Get("arrivals")
	if arrivals.Length() == 0 && (wait > 0 || !c.heard) {
		c.script.Call("listen", wait.Milliseconds(), c.wake)
		<-c.woken
	}
	if c.heard = arrivals.Length() > 0; !c.heard {
		return 0, nil, false
	}
	arrival := arrivals.Call("shift")
	return arrival.Get("ticket").Int(), typed.FromJS[byte](arrival.Get("outcome")), true
}
