# Completion of commands and options in bash and zsh. With fragilis on PATH, source this file from ~/.bashrc or ~/.zshrc.
eval "$(fragilis completion)"
