<?xml version="1.0" encoding="UTF-8"?>
<!-- Openbox places windows and hands the keyboard from one to the next. It binds no keys and no
     buttons: it would hold back each click for a while, and a test could not tell for how long. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <keyboard/>
  <mouse/>
  <theme>
    <animateIconify>no</animateIconify>
  </theme>
  <desktops>
    <number>1</number>
  </desktops>
</openbox_config>
