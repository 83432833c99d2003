"""The conversation's state machine: reading a text, and choosing and wording the reply.

Start at `step.step`. Only `store` reads or writes Redis.
"""
