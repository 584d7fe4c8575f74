// The wheel in three dimensions, to turn by mouse, finger or arrow keys. It is drawn only when something changes.

import { OrbitControls, STLLoader, THREE } from "./three.js";

export function viewerIn(holder) {
  const renderer = new THREE.WebGLRenderer({ antialias: true, alpha: true });
  const camera = new THREE.PerspectiveCamera(25, 1, 0.1, 50);
  const material = new THREE.MeshPhongMaterial({ color: 0xa9b6c2, specular: 0x333333, shininess: 40, flatShading: true });
  const mesh = new THREE.Mesh(new THREE.BufferGeometry(), material);
  const lamp = new THREE.DirectionalLight(0xffffff, 2);
  const scene = new THREE.Scene().add(mesh, camera.add(lamp, lamp.target), new THREE.HemisphereLight(0xffffff, 0x445566, 1.1));
  const controls = new OrbitControls(camera, renderer.domElement);
  const draw = () => renderer.render(scene, camera);

  lamp.position.set(-1, 1.5, 1.5);
  camera.position.set(3.1, 1.6, 3.7);
  Object.assign(controls, { enablePan: false, minDistance: 1.5, maxDistance: 12 });
  controls.update();
  controls.addEventListener("change", draw);
  renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
  holder.replaceChildren(renderer.domElement);

  new ResizeObserver(() => {
    const { clientWidth: width, clientHeight: height } = holder;
    if (!width) return;
    renderer.setSize(width, height, false);
    Object.assign(camera, { aspect: width / height, zoom: Math.min(1, width / height) });
    camera.updateProjectionMatrix();
    draw();
  }).observe(holder);

  holder.onkeydown = (event) => {
    const [across, up] = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key] ?? [];
    if (across === undefined) return;
    event.preventDefault();
    const place = new THREE.Spherical().setFromVector3(camera.position);
    camera.position.setFromSpherical(place.set(place.radius, place.phi + 0.2 * up, place.theta + 0.2 * across).makeSafe());
    controls.update();
  };

  return (stl) => {
    mesh.geometry.dispose();
    mesh.geometry = new STLLoader().parse(stl).center();
    mesh.geometry.computeBoundingSphere();
    mesh.scale.setScalar(1 / mesh.geometry.boundingSphere.radius);
    draw();
  };
}
