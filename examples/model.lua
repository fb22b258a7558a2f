-- The fitness comes from model.py. Try: evoscope-cli run model.lua --allow-command
n = n or 30                    -- The number of bits.

genes = bits(n)
optimum = n - 1
maximize = command("python3", "model.py")
