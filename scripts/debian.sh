# Sourced by get-editors and get-plugins: takes packages from a Debian suite without installing them.

# Whichever mirror this machine's apt already uses.
mirror() {
  # shellcheck disable=SC2016
  apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -E '/debian(/|\.list/?)?$' | sed -n 1p
}

# unpack SUITE FOLDER ARGUMENT...: unpacks into FOLDER/root what apt-get downloads with those arguments.
unpack() {
  local suite=$1 dir=$2 keyring=/usr/share/keyrings/debian-archive-keyring.gpg
  shift 2
  rm -rf "$dir"
  mkdir -p "$dir"/apt/{lists/partial,archives/partial} "$dir/root"
  : >"$dir/apt/status"
  echo "deb [signed-by=$keyring] $(mirror) $suite main" >"$dir/apt/sources.list"
  local apt=(apt-get -qq -o "Dir::Etc::sourcelist=$dir/apt/sources.list" -o Dir::Etc::sourceparts=-
    -o "Dir::State::lists=$dir/apt/lists" -o "Dir::State::status=$dir/apt/status"
    -o "Dir::Cache=$dir/apt" -o "APT::Sandbox::User=$(id -un)" -o Debug::NoLocking=1)
  "${apt[@]}" update
  (cd "$dir/apt/archives" && "${apt[@]}" "$@")
  for deb in "$dir"/apt/archives/*.deb; do dpkg-deb -x "$deb" "$dir/root"; done
  rm -rf "$dir/apt"
}
