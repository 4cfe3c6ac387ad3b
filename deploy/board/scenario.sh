#!/bin/sh
# What happens on the board, as root. It leaves evidence in /check, for test_board.py to judge.
set -eu
cd /check
events=/var/lib/lumikey/events
panel=/sys/module/fakepi/parameters
stream=/proc/asound/Loopback/pcm0p/sub0/status
trap 'journalctl -u lumikey -o cat >journal; cp $events last-events; cp /var/lib/lumikey/faults.log .; save_pins last' EXIT

# await WHAT COMMAND...: waits until the command succeeds.
await() {
    what=$1
    shift
    for _ in $(seq 200); do
        if "$@"; then return; fi
        sleep 0.3
    done
    echo "Gave up waiting for $what."
    exit 1
}

is_lit() {
    read -r lit <$panel/lit
    [ "$lit" != 00000000 ]
}

bell_is() {
    read -r bell <$panel/bell
    [ "$bell" = "$1" ]
}

as_lumikey() {
    exec prlimit --rtprio=50 setpriv --reuid lumikey --regid lumikey --init-groups "$@"
}

# Turns the gaze to the next key of BATH, or to BACKSPACE after a slip, and succeeds once the word is whole.
# B, A, T and H are lit by four different shift registers.
look_for_bath() {
    case $(sed -n 's/.*"text":"\(.*\)".*/\1/p' $events | tail -n 1) in
    "") led=25 ;;
    B) led=11 ;;
    BA) led=4 ;;
    BAT) led=16 ;;
    BATH) led= ;;
    *) led=10 ;;
    esac
    echo "$led" >/run/gaze
    [ -z "$led" ]
}

# Saves what has reached the pins since the last time.
save_pins() {
    tail -c +$((${saved:-0} + 1)) /sys/kernel/debug/fakepi >"$1.pins"
    saved=$((${saved:-0} + $(stat -c %s "$1.pins")))
    echo "$(cut -d ' ' -f 1 /proc/uptime) s: $1"
}

set_up() {
    # The dependencies are there, but dpkg has no record of them. A class archive takes too long to make here.
    dpkg --force-depends --path-exclude=/usr/lib/lumikey/archive-classes --install lumikey.deb 2>dpkg.log
    systemctl is-enabled lumikey >enabled
    lumikey profile --screened --brightness 60 >profile.txt
    sed -i 's|^source = "cyton"|source = "cyton:/run/cyton"|' /etc/lumikey/lumikey.toml
    mkdir /etc/systemd/system/lumikey.service.d
    printf '[Service]\nExecStart=\nExecStart=/usr/bin/lumikey run --start typing --events %s\n' $events \
        >/etc/systemd/system/lumikey.service.d/check.conf
    systemctl daemon-reload
    cp cyton /usr/bin
    chrt --fifo 60 cyton /run/cyton /run/gaze &
    save_pins set-up
}

# The board has no sound card yet, and its panel is one without feedback.
call_the_doctor() {
    echo N >$panel/feedback
    # shellcheck disable=SC2094
    (as_lumikey lumikey doctor --json) >doctor || echo $? >doctor-status
    save_pins doctor
}

# No service is involved, so it is the program itself that must go dark.
flicker_until_sigterm() {
    cp spin /usr/bin
    chrt --idle 0 spin &
    spinner=$!
    as_lumikey lumikey flicker --leds pi --hz 5.0:7.9:0.1 --brightness 40 --seconds 100 &
    await "flicker" is_lit
    sleep 4
    kill -TERM $!
    wait $! || true
    kill $spinner
    save_pins flicker
}

type_a_word() {
    echo Y >$panel/feedback
    for module in /opt/sound-card/*; do busybox insmod "$module"; done
    udevadm settle
    systemctl start lumikey
    await "the word" look_for_bath
    # The console comes back, as it does with a late driver, and something draws over the picture.
    sleep 1
    echo 1 >/sys/class/vtconsole/vtcon1/bind
    udevadm trigger --settle --action add --subsystem-match graphics
    head -c $((800 * 480 * 4)) /dev/zero >/dev/fb0
    sleep 4
    cp /dev/fb0 framebuffer
    cp /sys/class/vtconsole/vtcon1/bind console-bound
    cp $events events
    process=/proc/$(systemctl show --value -p MainPID lumikey)
    stat -c %U "$process" >user
    cat "$process"/task/*/stat >threads
    save_pins typing
}

# post ROUTE JSON: as the page does.
post() {
    busybox wget -q -O /dev/null --header 'Content-Type: application/json' --post-data "$2" "http://127.0.0.1:8730/api/$1"
}

has_started_twice() {
    [ "$(grep -c '"state":"typing"' $events)" -ge 2 ]
}

# A change on the page closes the pins and opens them again, within one process.
change_a_setting() {
    systemctl show --value -p MainPID lumikey >processes
    await "the page" post settings '{"speech.words_per_minute":150}'
    await "the fresh start" has_started_twice
    await "flicker" is_lit
    systemctl show --value -p MainPID lumikey >>processes
    cp /var/lib/lumikey/page-settings.toml .
    # Until it has listened for six seconds, a box that has just started is slower to raise the alarm.
    sleep 8
    save_pins change
}

# pull supply|cable: leaves it out until the bell rings.
pull() {
    await "flicker" is_lit
    echo N >"$panel/$1"
    await "the bell" bell_is 1
    save_pins "$1"
}

lose_the_panel() {
    pull supply
    grep owner_pid $stream >players
    arecord -q -D plughw:Loopback,1 -t raw -f S16_LE -r 48000 -c 2 -d 2 heard
    echo Y >$panel/supply
    await "the bell to stop" bell_is 0
    save_pins recovery
    pull cable
    echo Y >$panel/cable
}

# The page answers the alarm, and the button answers a call.
call_and_stop() {
    post action '{"action":"acknowledge"}'
    await "the bell to stop" bell_is 0
    await "flicker" is_lit
    post action '{"action":"call"}'
    await "the bell" bell_is 1
    echo Y >$panel/button
    sleep 0.3
    echo N >$panel/button
    await "the bell to stop" bell_is 0
    await "flicker" is_lit
    grep owner_pid $stream >>players
    systemctl stop lumikey
    systemctl show --value -p Result lumikey >stop-result
    save_pins stop
}

# The box starts again, with the word that it stored, on the small display. Then it hangs while LEDs are lit.
freeze() {
    sed -i 's|^device = "fb:.*|device = "ssd1306"|' /etc/lumikey/lumikey.toml
    systemctl start lumikey
    await "flicker" is_lit
    box=$(systemctl show --value -p MainPID lumikey)
    sleep 3
    await "flicker" is_lit
    kill -STOP "$box"
    await "the watchdog" sh -c 'systemctl show -p SubState lumikey | grep -q auto-restart'
    save_pins frozen
    await "the restart" sh -c 'systemctl show -p SubState lumikey | grep -q =start'
    systemctl show --value -p NRestarts lumikey >restarts
}

set_up
call_the_doctor
flicker_until_sigterm
type_a_word
change_a_setting
lose_the_panel
call_and_stop
freeze
touch finished
