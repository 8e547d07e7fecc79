from findep.cli import main

main()
