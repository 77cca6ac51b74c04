// npm runs this when the package is installed from a git URL, where there is no dist/ yet.
import './build';
