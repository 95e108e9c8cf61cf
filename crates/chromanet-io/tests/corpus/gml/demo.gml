Creator "none"
# note
graph [
 directed 1
 node [ id 1 label "A&amp;B" graphics [ x 1.0 ] ]
 node [ id 2 label "&#233;" ]
 edge [ source 1 target 2 value 0.5 ]
]
