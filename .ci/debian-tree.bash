# What .ci/in-debian and flatpak/stand-in share: making a root file system of a Debian release.

# The source from which this machine takes Debian's packages. It serves the other releases too.
debian_mirror() {
    local mirror
    # shellcheck disable=SC2016 # apt expands this.
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
    if [[ -z $mirror ]]; then
        echo "apt knows no Debian source here. Run apt-get update, on a Debian system." >&2
        return 1
    fi
    # Cloud images name a file that lists mirrors, and a tree would not have that file.
    local list=${mirror#*:}
    list=${list%/}
    [[ $mirror != mirror+file:* ]] || mirror=$(awk '/^http/ { print $1; exit }' "$list")
    echo "$mirror"
}

# Usage: make_debian_tree RELEASE FOLDER [OPTION OF MMDEBSTRAP...]
# The folder appears only when the tree is whole, so one that exists can be trusted.
make_debian_tree() {
    local release=$1 tree=$2 mirror
    mirror=$(debian_mirror)
    rm -rf --one-file-system "$tree.partial"
    mkdir -p "$(dirname "$tree")"
    # A frozen copy of the archive has package lists past their date. Whether apt accepts those
    # in the tree follows this machine's own setting.
    local expiry
    expiry=$(apt-config dump Acquire::Check-Valid-Until)
    # The private mounts end with the command, so a kill leaves none behind inside the tree.
    unshare --mount mmdebstrap --dpkgopt=force-unsafe-io ${expiry:+"--aptopt=$expiry"} "${@:3}" \
        "$release" "$tree.partial" "deb $mirror $release main"
    mv "$tree.partial" "$tree"
}
