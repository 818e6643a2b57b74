package main

import "github.com/spf13/pflag"

var infoCommand = command{
	name: "info", arguments: "FILE",
	summary: "Say what was read from FILE, as JSON, with a note on every guess and every change.",
	define: func(flags *pflag.FlagSet) action {
		in := inputFlags(flags)
		return func(c *console, args []string) error {
			network, err := in.read(c, args)
			if err != nil {
				return err
			}
			showDoubt(c, network)
			showAlternatives(c, network)
			return c.writeJSON(network.Info)
		}
	},
}
