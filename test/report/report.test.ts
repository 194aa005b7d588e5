// These share a process, as loading the commands and the tasks takes longer than they do.
import './commands.ts';
import './pages.ts';
