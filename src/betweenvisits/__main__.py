from betweenvisits.bot.cli.main import main

main(prog_name="betweenvisits")
