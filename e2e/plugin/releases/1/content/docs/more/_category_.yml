label: Further
position: 2
collapsed: false
collapsible: true
badge: Few
description: The rest.
